package dev.rize.processor;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Checks the classes that carry Rize's annotations, and writes a metamodel and a codec for each entity. */
public final class RizeProcessor extends AbstractProcessor {
    /** Elements don't outlive their round, so a class that must be looked at again is kept by name. */
    private record ClassId(String module, String name) {}

    private final Set<ClassId> waiting = new LinkedHashSet<>();
    private final Set<ClassId> keyless = new LinkedHashSet<>();
    private final Set<String> superclassesOfEntities = new HashSet<>();
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> reported = new HashSet<>();

    /** Called by the compiler. */
    public RizeProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Mapping.PACKAGE + ".*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // -Xlint:processing warns about each one that is not claimed
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (round.processingOver()) {
            finish(round.errorRaised());
            return true;
        }
        SourceFiles sources = new SourceFiles(processingEnv);
        Set<TypeElement> types = new LinkedHashSet<>();
        waiting.forEach(id -> types.add(find(id)));
        waiting.clear();
        for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
            collect(root, types);
            sources.reportLocalEntities(root);
        }
        for (TypeElement type : types) {
            try {
                process(type, sources);
            } catch (UnresolvedException e) {
                waiting.add(idOf(type));
            }
        }
        return true;
    }

    private void collect(TypeElement type, Set<TypeElement> mapped) {
        compiled.add(type.getQualifiedName().toString());
        if (Mapping.isUsedBy(type)) {
            mapped.add(type);
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> collect(nested, mapped));
    }

    private void process(TypeElement type, SourceFiles sources) {
        Report report = new Report(type, compiled);
        if (Entity.isDeclaredBy(type)) {
            Lineage.superclassesOf(type)
                    .forEach(base ->
                            superclassesOfEntities.add(base.getQualifiedName().toString()));
        }
        if (new ClassRules(report).checkShape(type)) {
            if (Entity.isDeclaredBy(type)) {
                generate(type, sources, report);
            } else if (!type.getModifiers().contains(Modifier.ABSTRACT)) {
                keyless.add(idOf(type));
            }
        }
        report.print(processingEnv.getMessager(), reported);
    }

    private void generate(TypeElement type, SourceFiles sources, Report report) {
        Elements elements = processingEnv.getElementUtils();
        EntityReader reader = new EntityReader(processingEnv.getTypeUtils(), elements, sources);
        Entity entity = reader.read(type);

        new ClassRules(report).check(entity);
        new FieldRules(entity, report).check();
        List<Link> links = new RelationshipRules(entity, reader, report).check();
        List<Interception> interceptions = new LoadingRules(entity, sources, report).check();
        if (report.hasErrors()) {
            return;
        }

        GeneratedFiles files = new GeneratedFiles(entity, processingEnv, report);
        files.writeMetamodel(new MetamodelWriter(entity).type());
        files.writeCodec(new CodecWriter(entity, links, interceptions, processingEnv.getTypeUtils()).type());
    }

    /** Only now is it known that no later round brings a missing type, or an entity that extends a keyless class. */
    private void finish(boolean failedAlready) {
        for (ClassId id : keyless) {
            if (!superclassesOfEntities.contains(id.name())) {
                TypeElement type = find(id);
                Report report = new Report(type, compiled);
                new ClassRules(report).checkKeyless(type);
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
