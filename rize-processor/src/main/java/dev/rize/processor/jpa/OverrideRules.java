package dev.rize.processor.jpa;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Spelling;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.read.Overrides;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Checks that each {@code @AttributeOverride} and {@code @Convert(attributeName)} names a stored field. */
final class OverrideRules {
    private final Report report;

    OverrideRules(Report report) {
        this.report = report;
    }

    void check(Entity entity) {
        checkClasses(entity.type(), entity.values());
        entity.embedded().forEach(embedded -> checkClasses(embedded.declaration(), embedded.parts()));
        for (Member.Value value : entity.valuesAndParts()) {
            if (!(value.stored() instanceof StoredType.Unsupported)) {
                List<String> paths = new ArrayList<>(List.of(""));
                paths.addAll(pathsIn(value.stored()));
                check(value.field(), paths);
            }
        }
    }

    /** A class cannot change the fields of an entity that it extends, whose table it shares. */
    private void checkClasses(TypeElement type, List<Member.Value> values) {
        for (TypeElement owner : Roles.mappedLineageOf(type)) {
            List<TypeElement> settled = Roles.parentOf(owner).map(Lineage::of).orElse(List.of());
            List<TypeElement> above = Lineage.of(owner);
            check(
                    owner,
                    pathsOf(values.stream()
                            .filter(value -> above.contains(value.owner()) && !settled.contains(value.owner()))
                            .toList()));
        }
    }

    private void check(Element element, List<String> paths) {
        Overrides overrides = Overrides.on(element);
        Stream.concat(overrides.columns().keySet().stream(), overrides.conversions().keySet().stream())
                .filter(path -> !paths.contains(path))
                .forEach(path -> report.add(
                        Problem.JPA,
                        element,
                        "%s overrides or converts \"%s\", which is no field that it can change. %s",
                        Report.labelOf(element),
                        path,
                        Spelling.suggest(
                                path,
                                paths.stream().filter(known -> !known.isEmpty()).toList())));
    }

    private static List<String> pathsOf(List<Member.Value> values) {
        return values.stream()
                .flatMap(value -> under(value.name(), value.stored()))
                .toList();
    }

    private static List<String> pathsIn(StoredType type) {
        if (type instanceof StoredType.Sequence sequence) {
            return pathsIn(sequence.element());
        }
        if (type instanceof StoredType.MapOf map) {
            return Stream.of(under("key", map.key()), under("value", map.value()), pathsIn(map.value()).stream())
                    .flatMap(Function.identity())
                    .toList();
        }
        return type instanceof StoredType.Embedded embedded ? pathsOf(embedded.parts()) : List.of();
    }

    private static Stream<String> under(String name, StoredType type) {
        return Stream.concat(Stream.of(name), pathsIn(type).stream().map(path -> name + "." + path));
    }
}
