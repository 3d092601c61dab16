package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;

/** The library types that generated code names. */
final class Api {
    static final ClassName ENTITY_CODEC = spi("EntityCodec");
    static final ClassName ENTITY_MODEL = spi("EntityModel");
    static final ClassName FIELD_READER = spi("FieldReader");
    static final ClassName FIELD_WRITER = spi("FieldWriter");
    static final ClassName KIND = spi("Kind");
    static final ClassName VALUE_TYPE = spi("ValueType");
    static final ClassName ATTRIBUTE = query("Attribute");
    static final ClassName COLLECTION_ATTRIBUTE = query("CollectionAttribute");
    static final ClassName COLLECTION_NAVIGATION = query("CollectionNavigation");
    static final ClassName MAP_ATTRIBUTE = query("MapAttribute");
    static final ClassName NUMBER_ATTRIBUTE = query("NumberAttribute");
    static final ClassName REFERENCE = query("Reference");
    static final ClassName STRING_ATTRIBUTE = query("StringAttribute");
    static final ClassName ON_DELETE = ClassName.get(Mapping.PACKAGE, "OnDelete");
    static final ClassName MOMENT = ClassName.get(Mapping.PACKAGE, "Moment");
    static final ClassName CONVERTER = ClassName.get(Mapping.PACKAGE, "Converter");
    static final ClassName ATTRIBUTE_CONVERTER = ClassName.get(Jpa.PACKAGE, "AttributeConverter");
    static final ClassName SCHEMA_EXCEPTION = ClassName.get("dev.rize.error", "SchemaException");

    private Api() {}

    private static ClassName spi(String name) {
        return ClassName.get("dev.rize.spi", name);
    }

    private static ClassName query(String name) {
        return ClassName.get("dev.rize.query", name);
    }
}
