package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import javax.lang.model.element.Modifier;

/** Writes {@code Order_}: a constant for each member, for typed queries. It never mentions the codec. */
public final class MetamodelWriter {
    private final Entity entity;

    public MetamodelWriter(Entity entity) {
        this.entity = entity;
    }

    public TypeSpec.Builder type() {
        ClassName metamodel = entity.companion("_");
        TypeSpec.Builder type = TypeSpec.classBuilder(metamodel)
                .addJavadoc("The members of {@link $T}, for filters, orders and includes.\n", entity.className())
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (Lineage.isPublic(entity.type())) {
            type.addModifiers(Modifier.PUBLIC);
        }
        AttributeWriter attributes = new AttributeWriter(metamodel);
        for (Member.Value value : entity.values()) {
            type.addField(constant(attributes.field(entity.className(), value)));
        }
        for (Member.Reference reference : entity.references()) {
            type.addField(navigation(Api.REFERENCE, reference, TypeName.get(reference.type())));
        }
        for (Member.Children children : entity.collections()) {
            type.addField(navigation(
                    Api.COLLECTION_NAVIGATION,
                    children,
                    ClassName.get(children.element().orElseThrow())));
        }
        return type.addTypes(attributes.nestedTypes());
    }

    private FieldSpec navigation(ClassName kind, Member member, TypeName target) {
        return constant(FieldSpec.builder(ParameterizedTypeName.get(kind, entity.className(), target), member.name())
                .initializer("new $T<>($S)", kind, member.name()));
    }

    private static FieldSpec constant(FieldSpec.Builder field) {
        return field.addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .build();
    }
}
