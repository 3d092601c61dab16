package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.rize.processor.model.Callback;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Index;
import dev.rize.processor.model.Interception;
import dev.rize.processor.model.Link;
import dev.rize.processor.model.Member;
import java.util.List;

/** Writes the constant in which a codec describes its entity. */
final class ModelWriter {
    static final String MODEL = "MODEL";

    private final Entity entity;
    private final List<Link> links;
    private final List<Interception> interceptions;
    private final ValueTypeWriter valueTypes;

    ModelWriter(Entity entity, List<Link> links, List<Interception> interceptions, ValueTypeWriter valueTypes) {
        this.entity = entity;
        this.links = links;
        this.interceptions = interceptions;
        this.valueTypes = valueTypes;
    }

    FieldSpec constant() {
        List<CodeBlock> arguments = List.of(
                CodeBlock.of("$S", entity.storedName()),
                Literals.classOrNull(entity.parent()),
                Literals.classOrNull(entity.keyClass()),
                Literals.lines(entity.values(), valueTypes::field),
                Literals.lines(links, ModelWriter::reference),
                Literals.lines(entity.collections(), ModelWriter::children),
                Literals.lines(entity.indexes(), ModelWriter::index),
                Literals.constants(
                        Api.MOMENT,
                        entity.callbacks().stream()
                                .map(Callback::moment)
                                .distinct()
                                .toList()),
                Literals.lines(interceptions, ModelWriter::method));
        return ConstantNames.constant(
                Api.ENTITY_MODEL,
                MODEL,
                CodeBlock.of("new $T($>$>\n$L)$<$<", Api.ENTITY_MODEL, CodeBlock.join(arguments, ",\n")));
    }

    private static CodeBlock reference(Link link) {
        return CodeBlock.of(
                "new $T($S, $S, $T.class,$W$L, $L, $S,$W$T.$N, $L)",
                Api.ENTITY_MODEL.nestedClass("Reference"),
                link.member().name(),
                link.member().storedName(),
                link.member().type(),
                Literals.names(link.foreignKey()),
                Literals.names(link.references()),
                link.member().inverse(),
                Api.ON_DELETE,
                link.onDelete(),
                Literals.traits(link.member()));
    }

    private static CodeBlock children(Member.Children children) {
        return CodeBlock.of(
                "new $T($S, $S, $T.class, $S,$W$L, $L)",
                Api.ENTITY_MODEL.nestedClass("Children"),
                children.name(),
                children.storedName(),
                ClassName.get(children.element().orElseThrow()),
                children.inverse(),
                Literals.names(children.orderBy()),
                Literals.traits(children));
    }

    private static CodeBlock index(Index index) {
        return CodeBlock.of(
                "new $T($L, $L)",
                Api.ENTITY_MODEL.nestedClass("IndexOn"),
                Literals.names(index.parts()),
                index.unique());
    }

    private static CodeBlock method(Interception method) {
        return CodeBlock.of(
                "new $T($S, $L, $L, $L)",
                Api.ENTITY_MODEL.nestedClass("Method"),
                method.signature().name(),
                method.signature().parameters(),
                Literals.names(method.loads()),
                Literals.names(method.assigns()));
    }
}
