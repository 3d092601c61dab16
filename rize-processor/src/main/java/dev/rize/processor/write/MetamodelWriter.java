package dev.rize.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import javax.lang.model.element.Modifier;

/** Writes {@code Order_}: a constant for each member, for typed queries. It never mentions the codec. */
public final class MetamodelWriter {
    private final Entity entity;

    public MetamodelWriter(Entity entity) {
        this.entity = entity;
    }

    public TypeSpec.Builder type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(entity.companion("_"))
                .addJavadoc("The members of {@link $T}, for filters, orders and includes.\n", entity.className())
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (Lineage.isPublic(entity.type())) {
            type.addModifiers(Modifier.PUBLIC);
        }
        for (Member member : entity.members()) {
            ParameterizedTypeName constant = typeOf(member);
            type.addField(FieldSpec.builder(constant, member.name(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T<>($S)", constant.rawType(), member.name())
                    .build());
        }
        return type;
    }

    private ParameterizedTypeName typeOf(Member member) {
        ClassName owner = entity.className();
        TypeName type = TypeName.get(member.type()).box();
        if (member instanceof Member.Children children) {
            return ParameterizedTypeName.get(
                    Api.COLLECTION_NAVIGATION,
                    owner,
                    ClassName.get(children.element().orElseThrow()));
        }
        if (!(member instanceof Member.Value value)) {
            return ParameterizedTypeName.get(Api.REFERENCE, owner, type);
        }
        if (value.stored().isOneOf(Kind.STRING)) {
            return ParameterizedTypeName.get(Api.STRING_ATTRIBUTE, owner);
        }
        if (value.stored() instanceof StoredType.Single single && single.kind().isNumber()) {
            boolean binary = value.stored().isOneOf(Kind.FLOAT, Kind.DOUBLE);
            TypeName sum = single.kind().isWhole() ? TypeName.LONG.box() : binary ? TypeName.DOUBLE.box() : type;
            return ParameterizedTypeName.get(Api.NUMBER_ATTRIBUTE, owner, type, sum);
        }
        if (value.stored().isContainer()) {
            TypeName element = type instanceof ArrayTypeName array
                    ? array.componentType().box()
                    : ((ParameterizedTypeName) type).typeArguments().get(0);
            return ParameterizedTypeName.get(Api.COLLECTION_ATTRIBUTE, owner, type, element);
        }
        return ParameterizedTypeName.get(Api.ATTRIBUTE, owner, type);
    }
}
