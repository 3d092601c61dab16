package dev.rize.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes the constants in which a codec describes its entity: the {@code EntityModel} and the value types. */
final class ModelWriter {
    static final String MODEL = "MODEL";

    private final Entity entity;
    private final List<Link> links;
    private final List<Interception> interceptions;
    private final Map<Member.Value, FieldSpec> valueTypes = new LinkedHashMap<>();

    ModelWriter(Entity entity, List<Link> links, List<Interception> interceptions, ConstantNames names) {
        this.entity = entity;
        this.links = links;
        this.interceptions = interceptions;
        for (Member.Value value : entity.values()) {
            // Primitives and strings are read and written without a type, so only the model needs theirs.
            if (!value.isPrimitive() && !value.stored().isOneOf(Kind.STRING)) {
                TypeName type = ParameterizedTypeName.get(Api.VALUE_TYPE, TypeName.get(value.type()));
                valueTypes.put(value, names.declare(type, value, "TYPE", describe(value.stored())));
            }
        }
    }

    /** An expression for the field's {@code ValueType}. */
    CodeBlock typeOf(Member.Value value) {
        FieldSpec constant = valueTypes.get(value);
        return constant == null ? describe(value.stored()) : CodeBlock.of("$N", constant);
    }

    List<FieldSpec> constants() {
        CodeBlock model = CodeBlock.of(
                "new $T($>$>\n$S,\n$L,\n$L,\n$L,\n$L)$<$<",
                Api.ENTITY_MODEL,
                Mapping.storedNameOf(entity.type()),
                lines(entity.values(), this::field),
                lines(links, ModelWriter::reference),
                lines(entity.collections(), ModelWriter::children),
                lines(interceptions, ModelWriter::method));
        List<FieldSpec> constants = new ArrayList<>(valueTypes.values());
        constants.add(ConstantNames.constant(Api.ENTITY_MODEL, MODEL, model));
        return constants;
    }

    private CodeBlock field(Member.Value value) {
        int maxSize = Mapping.SIZE
                .useOn(value.field())
                .flatMap(use -> use.number("value"))
                .orElse(0);
        return CodeBlock.of(
                "new $T($S, $S, $L, $L,$W$L)",
                Api.ENTITY_MODEL.nestedClass("Field"),
                value.name(),
                value.storedName(),
                typeOf(value),
                maxSize,
                traits(value));
    }

    private static CodeBlock reference(Link link) {
        return CodeBlock.of(
                "new $T($S, $S, $T.class,$W$L, $L,$W$T.$N, $L)",
                Api.ENTITY_MODEL.nestedClass("Reference"),
                link.member().name(),
                link.member().storedName(),
                link.member().type(),
                names(link.foreignKey()),
                names(link.references()),
                Api.ON_DELETE,
                link.onDelete(),
                traits(link.member()));
    }

    private static CodeBlock children(Member.Children children) {
        return CodeBlock.of(
                "new $T($S, $T.class, $S, $L)",
                Api.ENTITY_MODEL.nestedClass("Children"),
                children.name(),
                ClassName.get(children.element().orElseThrow()),
                children.inverse(),
                children.isSet());
    }

    private static CodeBlock method(Interception method) {
        return CodeBlock.of(
                "new $T($S, $L, $L, $L)",
                Api.ENTITY_MODEL.nestedClass("Method"),
                method.signature().name(),
                method.signature().parameters(),
                names(method.loads()),
                names(method.assigns()));
    }

    private static CodeBlock traits(Member member) {
        Map<String, Boolean> traits = new LinkedHashMap<>();
        traits.put("PRIMITIVE", member.isPrimitive());
        traits.put("KEY", member.has(Mapping.KEY));
        traits.put("GENERATED", member.has(Mapping.AUTO_GENERATED));
        traits.put("VERSION", member.has(Mapping.VERSION));
        traits.put("REQUIRED", member.has(Mapping.REQUIRED));
        traits.put("INDEXED", member.has(Mapping.INDEX));
        traits.put("UNIQUE", Mapping.INDEX.usesOn(member.field()).stream().anyMatch(use -> use.isTrue("unique")));
        CodeBlock present = traits.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(trait -> CodeBlock.of("$T.$N", Api.ENTITY_MODEL.nestedClass("Trait"), trait.getKey()))
                .collect(CodeBlock.joining(",$W"));
        return CodeBlock.of("$T.of($L)", Set.class, present);
    }

    private static CodeBlock describe(StoredType type) {
        if (type instanceof StoredType.Single single) {
            return CodeBlock.of(
                    "$T.of($T.$N, $T.class)",
                    Api.VALUE_TYPE,
                    Api.KIND,
                    single.kind().name(),
                    single.javaType());
        } else if (type instanceof StoredType.ArrayOf array) {
            return CodeBlock.of(
                    "$T.arrayOf($T.class, $L)", Api.VALUE_TYPE, array.erasedArray(), describe(array.element()));
        } else if (type instanceof StoredType.ListOf list) {
            return CodeBlock.of("$T.listOf($L)", Api.VALUE_TYPE, describe(list.element()));
        } else if (type instanceof StoredType.SetOf set) {
            return CodeBlock.of("$T.setOf($L)", Api.VALUE_TYPE, describe(set.element()));
        }
        throw new IllegalArgumentException("The checks let through " + type);
    }

    private static CodeBlock names(List<String> names) {
        return CodeBlock.of(
                "$T.of($L)",
                List.class,
                names.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(", ")));
    }

    private static <E> CodeBlock lines(List<E> items, Function<E, CodeBlock> line) {
        if (items.isEmpty()) {
            return CodeBlock.of("$T.of()", List.class);
        }
        return CodeBlock.of(
                "$T.of($>\n$L)$<", List.class, items.stream().map(line).collect(CodeBlock.joining(",\n")));
    }
}
