package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Member;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Expressions for the lists, sets and classes in a model. */
final class Literals {
    private Literals() {}

    static CodeBlock names(List<?> names) {
        return CodeBlock.of(
                "$T.of($L)",
                List.class,
                names.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(", ")));
    }

    /** A list with an item on each line. */
    static <E> CodeBlock lines(List<E> items, Function<E, CodeBlock> line) {
        if (items.isEmpty()) {
            return CodeBlock.of("$T.of()", List.class);
        }
        return CodeBlock.of(
                "$T.of($>\n$L)$<", List.class, items.stream().map(line).collect(CodeBlock.joining(",\n")));
    }

    /** A set of the constants of an enum. */
    static CodeBlock constants(ClassName type, Collection<?> names) {
        CodeBlock present =
                names.stream().map(name -> CodeBlock.of("$T.$L", type, name)).collect(CodeBlock.joining(",$W"));
        return CodeBlock.of("$T.of($L)", Set.class, present);
    }

    static CodeBlock traits(Member member) {
        return constants(Api.ENTITY_MODEL.nestedClass("Trait"), member.traits());
    }

    static CodeBlock classOrNull(Optional<TypeElement> type) {
        return type.map(present -> CodeBlock.of("$T.class", present)).orElse(CodeBlock.of("null"));
    }

    /** What a field of the type holds before it is set. */
    static CodeBlock zero(TypeMirror type) {
        return switch (type.getKind()) {
            case BOOLEAN -> CodeBlock.of("false");
            case INT -> CodeBlock.of("0");
            case BYTE, SHORT, LONG, CHAR, FLOAT, DOUBLE -> CodeBlock.of("($T) 0", type);
            default -> CodeBlock.of("null");
        };
    }

    /** A class of a lineage, reached from its last one, since the codec may not be allowed to name it. */
    static CodeBlock superclass(TypeElement owner, TypeElement from) {
        List<TypeElement> lineage = Lineage.of(from);
        int steps = lineage.size() - 1 - lineage.indexOf(owner);
        return CodeBlock.of("$T.class$L", ClassName.get(from), ".getSuperclass()".repeat(steps));
    }
}
