package dev.rize.processor.loading;

import com.github.javaparser.ast.body.TypeDeclaration;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Lombok;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Signature;
import dev.rize.processor.compiler.SourceFiles;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Interception;
import dev.rize.processor.model.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Works out which methods the proxy must intercept, and reports the uses of a reference that it cannot reach. */
public final class LoadingRules {
    private final Entity entity;
    private final SourceFiles sources;
    private final Report report;
    private final List<Body> bodies = new ArrayList<>();
    private final List<SourceScanner.ForeignUse> foreignUses = new ArrayList<>();
    private final Set<Member.Reference> unreadable = new HashSet<>();
    private final CallGraph graph;

    public LoadingRules(Entity entity, SourceFiles sources, Report report) {
        this.entity = entity;
        this.sources = sources;
        this.report = report;
        this.graph = new CallGraph(entity.lineage(), bodies);
    }

    /** An abstract class has no proxy, and its methods are judged with each concrete subclass. */
    public List<Interception> check() {
        if (entity.isAbstract() || entity.lazyReferences().isEmpty()) {
            return List.of();
        }
        entity.lineage().forEach(this::read);
        bodies.forEach(this::checkBody);
        foreignUses.forEach(this::checkForeignUse);
        entity.lazyReferences().forEach(this::checkReadable);

        Map<Signature, List<Body>> entries = new LinkedHashMap<>();
        bodies.stream()
                .filter(Body::isEntry)
                .forEach(body -> entries.computeIfAbsent(body.signature(), unused -> new ArrayList<>())
                        .add(body));
        return entries.values().stream()
                .map(this::intercept)
                .filter(method -> !method.loads().isEmpty() || !method.assigns().isEmpty())
                .toList();
    }

    private void read(TypeElement owner) {
        List<Member.Reference> visible = entity.lazyReferences().stream()
                .filter(reference -> reference.owner().equals(owner) || isInheritedBy(owner, reference))
                .toList();
        // A class that sees no reference can still reach one through super, or override a setter.
        Optional<TypeDeclaration<?>> source =
                entity.lazyReferences().stream().anyMatch(reference -> !isAbove(owner, reference.owner()))
                        ? sources.declarationOf(owner)
                        : Optional.empty();
        List<Body> written;
        if (source.isPresent()) {
            SourceScanner scanner = new SourceScanner(entity, owner, source.get(), visible);
            written = scanner.bodies();
            foreignUses.addAll(scanner.foreignUses());
        } else {
            written = DeclaredBodies.guessed(owner, visible);
            visible.forEach(reference -> warnOfNoSource(owner, reference));
        }
        LombokMethods lombok = new LombokMethods(owner, visible, written);
        bodies.addAll(written);
        bodies.addAll(lombok.bodies());
        lombok.comparedDirectly()
                .forEach(reference -> warn(
                        Problem.OTHER_OBJECT,
                        reference.field(),
                        reference,
                        "Lombok's equals reads " + reference.label() + " of another object, where it may not be loaded"
                                + " yet. Let it use a getter, or mark the field @EqualsAndHashCode.Exclude."));
    }

    private boolean isInheritedBy(TypeElement owner, Member.Reference reference) {
        return isAbove(reference.owner(), owner) && !Lombok.isPrivate(reference.field());
    }

    private boolean isAbove(TypeElement one, TypeElement other) {
        return entity.lineage().indexOf(one) < entity.lineage().indexOf(other);
    }

    /** Skipping the load is safe only if every overload and override that shares the signature is a plain setter. */
    private Interception intercept(List<Body> overloads) {
        List<String> loads = new ArrayList<>();
        List<String> assigns = new ArrayList<>();
        for (Member.Reference reference : entity.lazyReferences()) {
            String name = reference.name();
            boolean needed =
                    overloads.stream().anyMatch(body -> graph.loadsOf(body).contains(name));
            long setters = overloads.stream()
                    .filter(body -> body.uses().assigns().contains(name))
                    .count();
            if (!needed && setters == overloads.size()) {
                assigns.add(name);
            } else if (needed || setters > 0) {
                loads.add(name);
            }
        }
        return new Interception(overloads.get(0).signature(), loads, assigns);
    }

    private void checkBody(Body body) {
        Set<String> touched = graph.loadsOf(body);
        touched.addAll(body.uses().assigns());
        for (Member.Reference reference : named(touched)) {
            if (body.isEntry()) {
                checkOverridable(body, reference);
            } else if (entity.callbacks().stream()
                    .anyMatch(callback -> callback.method().equals(body.element()))) {
                warnOfUnseenCode(body, reference, "The private callback " + body.label());
            } else if (body.role() == Body.Role.DEFERRED) {
                warnOfUnseenCode(body, reference, "A lambda or class created while the object is constructed");
            } else if (body.role() == Body.Role.INNER_CLASS && !body.is(Modifier.PRIVATE) && !graph.isCalled(body)) {
                warnOfUnseenCode(
                        body, reference, "The inner class " + body.signature().name());
            }
        }
    }

    private void checkOverridable(Body body, Member.Reference reference) {
        if (body.is(Modifier.FINAL)) {
            report.add(
                    Problem.FINAL,
                    body.element(),
                    "%s is final and uses %s, so Rize cannot load that reference first. Remove final, or use the"
                            + " reference through a method that is not final.",
                    body.label(),
                    reference.label());
        } else if (!body.is(Modifier.PUBLIC)
                && !body.is(Modifier.PROTECTED)
                && !Lineage.inSamePackage(body.owner(), entity.type())) {
            report.add(
                    Problem.NOT_OVERRIDABLE,
                    body.element(),
                    "%s uses %s and is package-private, so the proxy of %s, in another package, cannot override it."
                            + " Make the method protected.",
                    body.label(),
                    reference.label(),
                    entity.name());
        }
    }

    private void checkForeignUse(SourceScanner.ForeignUse use) {
        Set<String> touched =
                use.call().map(call -> graph.loadsOf(use.owner(), call)).orElse(Set.of(use.name()));
        for (Member.Reference reference : named(touched)) {
            warn(
                    Problem.OTHER_OBJECT,
                    use.element().orElse(reference.field()),
                    reference,
                    "`" + use.text() + "` on line " + use.line() + " uses " + reference.label()
                            + " of another object, where it may not be loaded yet. "
                            + (use.call().isPresent()
                                    ? "Remove private from " + use.name() + ", so that Rize can load it first."
                                    : "Go through a method of that object, such as " + getterOf(reference) + "."));
        }
    }

    private void checkReadable(Member.Reference reference) {
        if (!Lombok.isPrivate(reference.field())
                && !unreadable.contains(reference)
                && bodies.stream().noneMatch(body -> body.uses().reads().contains(reference.name()))) {
            warn(
                    Problem.DIRECT_READ,
                    reference.field(),
                    reference,
                    reference.label() + " is not private and no method reads it. Code that reads the field directly"
                            + " sees null until it is loaded. Add " + getterOf(reference) + " and call that, or query"
                            + " with include(...) and add @SuppressWarnings(\"rize\").");
        }
    }

    private void warnOfNoSource(TypeElement owner, Member.Reference reference) {
        unreadable.add(reference);
        warn(
                Problem.NO_SOURCE,
                reference.field(),
                reference,
                "Rize cannot read the source of " + owner.getSimpleName()
                        + ", so there only the getter and setter load "
                        + reference.label() + ". Have its other methods call " + getterOf(reference)
                        + ", then add @SuppressWarnings(\"rize\") to " + entity.name() + ".");
    }

    private void warnOfUnseenCode(Body body, Member.Reference reference, String code) {
        warn(
                Problem.DIRECT_READ,
                body.element(),
                reference,
                code + " uses " + reference.label() + ", and no method loads it first. Call " + getterOf(reference)
                        + " there.");
    }

    private void warn(Problem problem, Element element, Member.Reference reference, String message) {
        if (!Report.isSuppressed(reference.field())) {
            report.add(problem, element, "%s", message);
        }
    }

    private List<Member.Reference> named(Set<String> names) {
        return entity.lazyReferences().stream()
                .filter(reference -> names.contains(reference.name()))
                .toList();
    }

    private static String getterOf(Member.Reference reference) {
        return Accessors.prefixed("get", reference.name()) + "()";
    }
}
