package dev.rize.processor.check;

import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Spelling;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Sort;
import dev.rize.processor.model.StoredType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Where a dotted path into embedded values leads, for an index or an order. */
sealed interface FieldPath {
    /** A single value, reached through so many collections. */
    record Found(StoredType stored, int collections) implements FieldPath {}

    /** No single value, with the sentences that say why and what to do. */
    record Lost(String reason) implements FieldPath {}

    /** Follows a sort from the values of a class. {@code otherNames} are offered too if its first name is unknown. */
    static FieldPath of(Sort sort, TypeElement owner, List<Member.Value> values, List<String> otherNames) {
        FieldPath path = follow(sort.path(), owner, values, otherNames);
        return sort.ignoreCase()
                        && path instanceof Found found
                        && found.stored() instanceof StoredType.Single single
                        && single.kind() != Kind.STRING
                ? new Lost("only text has case, and that is stored as " + Report.nameOf(single.type())
                        + ". Remove ~ or ignoreCase.")
                : path;
    }

    private static FieldPath follow(
            String path, TypeElement owner, List<Member.Value> values, List<String> otherNames) {
        String[] steps = path.split("\\.", 2);
        Optional<Member.Value> value = Member.named(steps[0], values);
        if (value.isEmpty()) {
            List<String> names = Stream.concat(Member.namesOf(values).stream(), otherNames.stream())
                    .toList();
            return new Lost(owner.getSimpleName() + " stores no field \"" + steps[0] + "\". "
                    + Spelling.suggest(steps[0], names));
        }
        return enter(value.get(), value.get().stored(), steps.length == 1 ? Optional.empty() : Optional.of(steps[1]));
    }

    private static FieldPath enter(Member.Value value, StoredType type, Optional<String> rest) {
        if (type instanceof StoredType.Sequence sequence) {
            FieldPath inner = enter(value, sequence.element(), rest);
            return inner instanceof Found found ? new Found(found.stored(), found.collections() + 1) : inner;
        } else if (type instanceof StoredType.MapOf) {
            return new Lost(value.label() + " is a map. Use a list of embedded values, and name a field of those.");
        } else if (type instanceof StoredType.Embedded embedded) {
            return rest.map(path -> follow(path, embedded.declaration(), embedded.parts(), List.of()))
                    .orElseGet(() -> new Lost(value.label() + " holds a whole embedded value. Name its fields, each"
                            + " after a dot: " + String.join(", ", Member.namesOf(embedded.parts())) + "."));
        } else if (rest.isPresent() && !(type instanceof StoredType.Unsupported)) {
            return new Lost(value.label() + " is not embedded, so it has no part \"" + rest.get()
                    + "\". End the path at " + value.name() + ".");
        }
        return type instanceof StoredType.Converted converted
                ? enter(value, converted.stored(), rest)
                : new Found(type, 0);
    }
}
