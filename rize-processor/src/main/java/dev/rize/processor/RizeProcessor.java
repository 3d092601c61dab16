package dev.rize.processor;

import dev.rize.processor.check.ShapeRules;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.SourceFiles;
import dev.rize.processor.compiler.UnresolvedException;
import dev.rize.processor.jpa.JpaRules;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Roles;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Checks the classes that carry the annotations of Rize or JPA, and writes a metamodel and a codec for each entity. */
public final class RizeProcessor extends AbstractProcessor {
    /** With {@code -Arize.jpa=false}, classes that have only JPA's annotations are left to another provider. */
    private static final String JPA_OPTION = "rize.jpa";

    /** Elements don't outlive their round, so a class that must be looked at again is kept by name. */
    private record ClassId(String module, String name) {}

    private final Set<ClassId> waiting = new LinkedHashSet<>();
    private final Set<ClassId> keyless = new LinkedHashSet<>();
    private final Set<String> usedByEntities = new HashSet<>();
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> reported = new HashSet<>();

    /** Called by the compiler. */
    public RizeProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return readsJpa() ? Set.of(Mapping.PACKAGE + ".*", Jpa.PACKAGE + ".*") : Set.of(Mapping.PACKAGE + ".*");
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(JPA_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (round.processingOver()) {
            finish(round.errorRaised());
        } else {
            process(round);
        }
        // -Xlint:processing warns about each annotation that is not claimed. But a claim takes all or none, and other
        // processors must still see those of JPA.
        return annotations.stream()
                .allMatch(type -> type.getQualifiedName().toString().startsWith(Mapping.PACKAGE));
    }

    private void process(RoundEnvironment round) {
        SourceFiles sources = new SourceFiles(processingEnv);
        Generator generator = new Generator(processingEnv, sources);
        Set<TypeElement> types = new LinkedHashSet<>();
        waiting.forEach(id -> types.add(find(id)));
        waiting.clear();
        for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
            collect(root, types);
            sources.reportLocalEntities(root, Mapping.PACKAGE);
        }
        for (TypeElement type : types) {
            try {
                process(type, generator);
            } catch (UnresolvedException e) {
                waiting.add(idOf(type));
            }
        }
    }

    private void collect(TypeElement type, Set<TypeElement> mapped) {
        compiled.add(type.getQualifiedName().toString());
        if (isMapped(type)) {
            mapped.add(type);
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> collect(nested, mapped));
    }

    private boolean isMapped(TypeElement type) {
        if (Mapping.isUsedBy(type)) {
            return true;
        }
        boolean inJpa = Lineage.superclassesOf(type).stream().anyMatch(Jpa.ENTITY::isOn)
                || !Jpa.writtenOn(type).isEmpty();
        return (readsJpa() || !inJpa) && (Roles.isEntity(type) || Jpa.CONVERTER.isOn(type));
    }

    private boolean readsJpa() {
        return !isInitialized() || !"false".equals(processingEnv.getOptions().get(JPA_OPTION));
    }

    private void process(TypeElement type, Generator generator) {
        Report report = new Report(type, compiled);
        JpaRules.checkConverter(type, report);
        ShapeRules shape = new ShapeRules(type, report);
        if (Roles.isEntity(type)) {
            noteUsed(type);
            if (shape.check()) {
                generator.generate(type, report).embedded().forEach(embedded -> noteUsed(embedded.declaration()));
            }
        } else if (Mapping.isUsedBy(type) && shape.check() && shape.needsUser()) {
            keyless.add(idOf(type));
        }
        report.print(processingEnv.getMessager(), reported);
    }

    private void noteUsed(TypeElement type) {
        usedByEntities.add(type.getQualifiedName().toString());
        Lineage.superclassesOf(type)
                .forEach(base -> usedByEntities.add(base.getQualifiedName().toString()));
    }

    /** Only now is it known that no later round brings a missing type, or an entity that uses a keyless class. */
    private void finish(boolean failedAlready) {
        for (ClassId id : keyless) {
            if (!usedByEntities.contains(id.name())) {
                TypeElement type = find(id);
                Report report = new Report(type, compiled);
                new ShapeRules(type, report).checkUnused();
                report.print(processingEnv.getMessager(), reported);
            }
        }
        if (failedAlready) {
            return;
        }
        for (ClassId id : waiting) {
            TypeElement type = find(id);
            Report report = new Report(type, compiled);
            report.add(
                    Problem.UNRESOLVED,
                    type,
                    "%s depends on a type or constant that does not exist. Fix the compiler's other errors first.",
                    type.getSimpleName());
            report.print(processingEnv.getMessager(), reported);
        }
    }

    private ClassId idOf(TypeElement type) {
        ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
        return new ClassId(
                module == null ? "" : module.getQualifiedName().toString(),
                type.getQualifiedName().toString());
    }

    private TypeElement find(ClassId id) {
        Elements elements = processingEnv.getElementUtils();
        return id.module().isEmpty()
                ? elements.getTypeElement(id.name())
                : elements.getTypeElement(elements.getModuleElement(id.module()), id.name());
    }
}
