package dev.rize.processor.check;

import com.palantir.javapoet.TypeName;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Spelling;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Link;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.model.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches the parts of one reference with the fields on both sides. */
final class ForeignKeyRules {
    private static final String SET_NULL = "SET_NULL";

    private final Entity entity;
    private final Member.Reference reference;
    private final Entity target;
    private final Report report;

    ForeignKeyRules(Entity entity, Member.Reference reference, Entity target, Report report) {
        this.entity = entity;
        this.reference = reference;
        this.target = target;
        this.report = report;
    }

    /** Returns the link, unless it reports an error that leaves the fields unknown. */
    Optional<Link> check() {
        List<String> foreignKey = reference.foreignKey();
        if (!foreignKey.isEmpty() && foreignKey.size() != reference.parts().size()) {
            refuse(Problem.FOREIGN_KEY, "gives a foreignKey in only some of its parts. Give one in each, or in none.");
            return Optional.empty();
        }
        Optional<List<String>> references = references(foreignKey);
        Optional<List<Member.Value>> ours = fields(entity, "foreignKey", foreignKey);
        Optional<List<Member.Value>> theirs = references.flatMap(names -> fields(target, "references", names));
        if (ours.isEmpty() || theirs.isEmpty()) {
            return Optional.empty();
        }
        for (int part = 0; part < foreignKey.size(); part++) {
            checkTypes(ours.get().get(part), theirs.get().get(part));
        }
        return Optional.of(new Link(reference, foreignKey, references.get(), onDelete(ours.get())));
    }

    /** A part that gives no {@code references} matches the part of the target's key at its own position. */
    private Optional<List<String>> references(List<String> foreignKey) {
        List<Member.Reference.Part> parts = reference.parts();
        List<String> given = parts.stream()
                .map(Member.Reference.Part::references)
                .filter(name -> !name.isEmpty())
                .toList();
        List<String> key = Member.namesOf(target.keys());
        if (given.size() == parts.size()) {
            return Optional.of(given);
        }
        if (key.isEmpty()) {
            refuse(Problem.TARGET, "leads to " + target.name() + ", which has no key. Give it a @Key.");
            return Optional.empty();
        }
        if (foreignKey.isEmpty() && parts.size() == 1) {
            return Optional.of(key);
        }
        if (parts.size() != key.size()) {
            refuse(
                    Problem.FOREIGN_KEY,
                    "has " + parts.size() + " @Relationship, but the key of " + target.name() + " is ("
                            + String.join(", ", key) + "). Write one for each field of that key, or give references in"
                            + " each.");
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, key.size())
                .mapToObj(i -> parts.get(i).references().isEmpty()
                        ? key.get(i)
                        : parts.get(i).references())
                .toList());
    }

    private Optional<List<Member.Value>> fields(Entity owner, String attribute, List<String> names) {
        List<Member.Value> found = new ArrayList<>();
        for (String name : names) {
            String written = "has " + attribute + " = \"" + name + "\"";
            Optional<Member.Value> value = Member.named(name, owner.values());
            if (value.isEmpty()) {
                List<String> candidates = owner.values().stream()
                        .filter(candidate -> !candidate.stored().isContainer())
                        .map(Member::name)
                        .toList();
                refuse(
                        Problem.FOREIGN_KEY,
                        written + ", but " + owner.name() + " stores no such value. "
                                + Spelling.suggest(name, candidates));
            } else if (value.get().stored().isContainer()) {
                refuse(Problem.FOREIGN_KEY, written + ", which holds many values. Name a field that holds one.");
            } else if (value.get().stored().storedForm() instanceof StoredType.Embedded
                    && !(value.get().stored().isFlat() && reference.foreignKey().isEmpty())) {
                refuse(
                        Problem.FOREIGN_KEY,
                        written + ", which is embedded. Only a foreign key that Rize keeps can match such a value, and"
                                + " only one made of single values. Remove foreignKey, or name another field.");
            } else if (found.contains(value.get())) {
                refuse(Problem.FOREIGN_KEY, written + " twice. Name each field once.");
            } else {
                found.add(value.get());
            }
        }
        return found.size() == names.size() ? Optional.of(found) : Optional.empty();
    }

    private void checkTypes(Member.Value ours, Member.Value theirs) {
        if (!matches(ours.stored(), theirs.stored())) {
            refuse(
                    Problem.FOREIGN_KEY_TYPE,
                    "matches " + ours.label() + " (" + Report.nameOf(ours.type()) + ") with " + theirs.label() + " ("
                            + Report.nameOf(theirs.type()) + "). Declare " + ours.name() + " as "
                            + Report.nameOf(theirs.type()) + ", stored in the same way.");
        }
    }

    /** A type that cannot be stored matches any, since it has an error of its own. */
    private static boolean matches(StoredType ours, StoredType theirs) {
        if (ours instanceof StoredType.Single from && theirs instanceof StoredType.Single to) {
            return (from.kind().isWhole() && to.kind().isWhole())
                    || TypeName.get(from.type()).equals(TypeName.get(to.type()));
        }
        if (ours instanceof StoredType.Converted from && theirs instanceof StoredType.Converted to) {
            return from.converter().equals(to.converter());
        }
        return ours instanceof StoredType.Unsupported || theirs instanceof StoredType.Unsupported;
    }

    private String onDelete(List<Member.Value> foreignKey) {
        List<String> given = reference.parts().stream()
                .flatMap(part -> part.onDelete().stream())
                .distinct()
                .toList();
        if (given.size() > 1) {
            refuse(Problem.ON_DELETE, "has onDelete = " + String.join(" and ", given) + ". Give it on one part only.");
        } else if (given.contains(SET_NULL) && reference.is(Trait.REQUIRED)) {
            refuse(Problem.ON_DELETE, "is @Required, so SET_NULL could never succeed. Use CASCADE or RESTRICT.");
        } else if (given.contains(SET_NULL)
                && !foreignKey.isEmpty()
                && foreignKey.stream().allMatch(value -> value.is(Trait.KEY) || value.is(Trait.REQUIRED))) {
            refuse(
                    Problem.ON_DELETE,
                    "has only @Key or @Required fields in its foreign key, so SET_NULL has nothing to clear. Use"
                            + " CASCADE or RESTRICT.");
        }
        return given.isEmpty() ? Link.RESTRICT : given.get(0);
    }

    private void refuse(Problem problem, String predicate) {
        report.add(problem, reference.field(), "%s %s", reference.label(), predicate);
    }
}
