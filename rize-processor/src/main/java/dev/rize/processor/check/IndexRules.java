package dev.rize.processor.check;

import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Index;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Sort;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Checks that each part of an index leads to single values, and that at most one part leads to many. */
public final class IndexRules {
    private final Entity entity;
    private final Report report;

    public IndexRules(Entity entity, Report report) {
        this.entity = entity;
        this.report = report;
    }

    public void check() {
        for (Index index : entity.indexes()) {
            index.fault()
                    .or(() -> faultOf(index))
                    .ifPresent(fault -> report.add(
                            Problem.INDEX,
                            index.origin(),
                            "The index on %s %s",
                            Report.labelOf(index.origin()),
                            fault));
        }
    }

    private Optional<String> faultOf(Index index) {
        Set<String> seen = new HashSet<>();
        int collections = 0;
        for (Sort part : index.parts()) {
            if (!seen.add(part.path())) {
                return Optional.of("names \"" + part.path() + "\" twice. Name each field once.");
            }
            Optional<Member.Reference> reference = Member.named(part.path(), entity.references());
            if (reference.isPresent()) {
                if (part.ignoreCase()) {
                    return Optional.of("ignores the case of the reference \"" + part.path() + "\", but only text has"
                            + " case. Remove ~ or ignoreCase.");
                }
                if (!reference.get().inverse().isEmpty() && index.origin() instanceof TypeElement) {
                    return Optional.of("names \"" + part.path() + "\", an inverse that has no stored value. Index the"
                            + " other side.");
                }
                continue;
            }
            FieldPath path = FieldPath.of(part, entity.type(), entity.values(), Member.namesOf(entity.references()));
            if (path instanceof FieldPath.Lost lost) {
                return Optional.of("cannot hold \"" + part.path() + "\": " + lost.reason());
            }
            collections += ((FieldPath.Found) path).collections();
        }
        return collections > 1
                ? Optional.of("passes through " + collections + " collections, and may pass through one. Index each"
                        + " collection by itself, and none that lies inside another.")
                : Optional.empty();
    }
}
