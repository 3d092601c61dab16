package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.model.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Types;

/** Writes the {@code ValueType} of each stored field, and the constants and adapter that those need. */
final class ValueTypeWriter {
    private final Entity entity;
    private final Types types;
    private final ClassName adapter;
    private final Map<Member.Value, FieldSpec> constants = new LinkedHashMap<>();

    ValueTypeWriter(Entity entity, ConstantNames names, Types types) {
        this.entity = entity;
        this.types = types;
        this.adapter = entity.companion("_Codec").nestedClass("JpaAdapter");
        for (Member.Value value : entity.values()) {
            if (isTyped(value)) {
                TypeName type = ParameterizedTypeName.get(
                        Api.VALUE_TYPE, TypeName.get(value.stored().type()));
                constants.put(value, names.declare(type, value.name(), "TYPE", describe(value.stored())));
            }
        }
    }

    /** Primitives and strings are read and written without a type, so only the model needs theirs. */
    static boolean isTyped(Member.Value value) {
        return !(value.stored() instanceof StoredType.Single)
                || !(value.is(Trait.PRIMITIVE) || value.stored().isOneOf(Kind.STRING));
    }

    CodeBlock typeOf(Member.Value value) {
        FieldSpec constant = constants.get(value);
        return constant == null ? describe(value.stored()) : CodeBlock.of("$N", constant);
    }

    /** An expression for the {@code EntityModel.Field}. */
    CodeBlock field(Member.Value value) {
        return field(value, typeOf(value));
    }

    List<FieldSpec> constants() {
        return List.copyOf(constants.values());
    }

    /** The class that makes a {@code Converter} of an {@code AttributeConverter}, if any field has one. */
    List<TypeSpec> nestedTypes() {
        boolean needed = entity.valuesAndParts().stream()
                .flatMap(value -> value.stored().layers().stream())
                .anyMatch(layer -> layer instanceof StoredType.Converted converted && converted.adapted());
        return needed ? List.of(adapter()) : List.of();
    }

    private static CodeBlock field(Member.Value value, CodeBlock type) {
        return CodeBlock.of(
                "new $T($S, $S, $L, $L,$W$L)",
                Api.ENTITY_MODEL.nestedClass("Field"),
                value.name(),
                value.storedName(),
                type,
                value.maxSize().orElse(0),
                Literals.traits(value));
    }

    private CodeBlock describe(StoredType type) {
        CodeBlock erased = CodeBlock.of("$T.class", types.erasure(type.type()));
        if (type instanceof StoredType.Single single) {
            return call("of", CodeBlock.of("$T.$L", Api.KIND, single.kind()), erased);
        } else if (type instanceof StoredType.Sequence sequence) {
            CodeBlock element = describe(sequence.element());
            return switch (sequence.shape()) {
                case ARRAY -> call("arrayOf", erased, element);
                case LIST -> call("listOf", element);
                case SET -> call("setOf", element);
                case COLLECTION -> call("collectionOf", element);
            };
        } else if (type instanceof StoredType.MapOf map) {
            return call("mapOf", describe(map.key()), describe(map.value()));
        } else if (type instanceof StoredType.Embedded embedded) {
            return call(
                    "embedded", erased, Literals.lines(embedded.parts(), part -> field(part, describe(part.stored()))));
        } else if (type instanceof StoredType.Converted converted) {
            CodeBlock converter = CodeBlock.of("new $T()", converted.converter());
            return call(
                    "converted",
                    erased,
                    describe(converted.stored()),
                    converted.adapted() ? CodeBlock.of("new $T<>($L)", adapter, converter) : converter);
        }
        throw new IllegalArgumentException("The checks let through " + type);
    }

    private static CodeBlock call(String factory, CodeBlock... arguments) {
        return CodeBlock.of("$T.$N($L)", Api.VALUE_TYPE, factory, CodeBlock.join(List.of(arguments), ", "));
    }

    private TypeSpec adapter() {
        TypeVariableName value = TypeVariableName.get("V");
        TypeVariableName stored = TypeVariableName.get("S");
        return TypeSpec.recordBuilder(adapter)
                .addModifiers(Modifier.PRIVATE)
                .addTypeVariables(List.of(value, stored))
                .addSuperinterface(ParameterizedTypeName.get(Api.CONVERTER, value, stored))
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(ParameterizedTypeName.get(Api.ATTRIBUTE_CONVERTER, value, stored), "converter")
                        .build())
                .addMethod(CodecWriter.override("toStored")
                        .returns(stored)
                        .addParameter(value, "value")
                        .addStatement("return converter.convertToDatabaseColumn(value)")
                        .build())
                .addMethod(CodecWriter.override("fromStored")
                        .returns(value)
                        .addParameter(stored, "stored")
                        .addStatement("return converter.convertToEntityAttribute(stored)")
                        .build())
                .build();
    }
}
