package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the attribute of each stored field in a metamodel, and a nested class for each that has parts. */
final class AttributeWriter {
    private final ClassName metamodel;
    private final NameAllocator classNames = new NameAllocator();
    private final List<TypeSpec> nestedTypes = new ArrayList<>();

    AttributeWriter(ClassName metamodel) {
        this.metamodel = metamodel;
    }

    /** The attribute of a field of the entity, without modifiers. */
    FieldSpec.Builder field(TypeName entity, Member.Value value) {
        return field(entity, value, "", "");
    }

    /** The classes that the fields so far need. */
    List<TypeSpec> nestedTypes() {
        return List.copyOf(nestedTypes);
    }

    /**
     * The attribute of a field or part.
     *
     * @param owner the class that its filters test: the entity, or the element of the nearest collection around it
     * @param prefix the path from the owner to the value that holds it, with a final dot
     * @param stem the names of all the fields around it, which make the name of its class unique
     */
    private FieldSpec.Builder field(TypeName owner, Member.Value value, String prefix, String stem) {
        String path = prefix + value.name();
        ParameterizedTypeName type = typeOf(owner, value.stored());
        StoredType held = value.stored() instanceof StoredType.Sequence sequence ? sequence.element() : value.stored();
        if (!(held instanceof StoredType.Embedded embedded)) {
            return FieldSpec.builder(type, value.name()).initializer("new $T<>($S)", type.rawType(), path);
        }
        String ownStem = Accessors.prefixed(stem, value.name());
        ClassName name = metamodel.nestedClass(classNames.newName(ownStem.replace('$', '_') + "Parts"));
        boolean many = value.stored() instanceof StoredType.Sequence;
        TypeSpec.Builder parts = TypeSpec.classBuilder(name)
                .addJavadoc(
                        many ? "{@code $L}, with the parts of one of its elements.\n" : "{@code $L}, with its parts.\n",
                        path)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(type)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement("super($S)", path)
                        .build());
        for (Member.Value part : embedded.parts()) {
            FieldSpec.Builder field = many
                    ? field(TypeName.get(embedded.type()), part, "", ownStem)
                    : field(owner, part, path + ".", ownStem);
            parts.addField(field.addModifiers(Modifier.PUBLIC, Modifier.FINAL).build());
        }
        nestedTypes.add(parts.build());
        return FieldSpec.builder(name, value.name()).initializer("new $T()", name);
    }

    private static ParameterizedTypeName typeOf(TypeName owner, StoredType stored) {
        TypeName type = TypeName.get(stored.type());
        if (stored.isOneOf(Kind.STRING)) {
            return ParameterizedTypeName.get(Api.STRING_ATTRIBUTE, owner);
        } else if (stored instanceof StoredType.Single single && single.kind().isNumber()) {
            return ParameterizedTypeName.get(Api.NUMBER_ATTRIBUTE, owner, type, sumOf(single));
        } else if (stored instanceof StoredType.Sequence sequence) {
            return ParameterizedTypeName.get(
                    Api.COLLECTION_ATTRIBUTE,
                    owner,
                    type,
                    TypeName.get(sequence.element().type()));
        } else if (stored instanceof StoredType.MapOf map) {
            return ParameterizedTypeName.get(
                    Api.MAP_ATTRIBUTE,
                    owner,
                    TypeName.get(map.key().type()),
                    TypeName.get(map.value().type()));
        }
        return ParameterizedTypeName.get(Api.ATTRIBUTE, owner, type);
    }

    private static TypeName sumOf(StoredType.Single number) {
        if (number.kind().isWhole()) {
            return TypeName.LONG.box();
        }
        return number.isOneOf(Kind.FLOAT, Kind.DOUBLE) ? TypeName.DOUBLE.box() : TypeName.get(number.type());
    }
}
