package dev.rize.processor;

import dev.rize.processor.check.CallbackRules;
import dev.rize.processor.check.ClassRules;
import dev.rize.processor.check.CollectionRules;
import dev.rize.processor.check.FieldRules;
import dev.rize.processor.check.IndexRules;
import dev.rize.processor.check.KeyRules;
import dev.rize.processor.check.ReferenceRules;
import dev.rize.processor.check.Targets;
import dev.rize.processor.check.ValueRules;
import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.SourceFiles;
import dev.rize.processor.jpa.JpaMemberRules;
import dev.rize.processor.jpa.JpaRules;
import dev.rize.processor.loading.LoadingRules;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Interception;
import dev.rize.processor.model.Link;
import dev.rize.processor.read.EntityReader;
import dev.rize.processor.write.CodecWriter;
import dev.rize.processor.write.GeneratedFiles;
import dev.rize.processor.write.MetamodelWriter;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** Takes one entity through the three steps: it is read, checked and, if it has no errors, written. */
final class Generator {
    private final ProcessingEnvironment environment;
    private final SourceFiles sources;
    private final Constructors constructors;
    private final EntityReader reader;

    /** Serves one round, since it keeps the elements that it has read. */
    Generator(ProcessingEnvironment environment, SourceFiles sources) {
        this.environment = environment;
        this.sources = sources;
        this.constructors = new Constructors(environment, sources);
        this.reader = new EntityReader(environment, constructors);
    }

    Entity generate(TypeElement type, Report report) {
        Types types = environment.getTypeUtils();
        Entity entity = reader.read(type);

        Targets targets = new Targets(reader, report);
        new ClassRules(entity, report).check();
        new FieldRules(entity, report).check();
        new ValueRules(entity, constructors, report).check();
        new KeyRules(entity, report).check();
        new IndexRules(entity, report).check();
        new CallbackRules(entity, constructors, types, report).check();
        new JpaRules(entity, sources, report).check();
        new JpaMemberRules(entity, report).check();
        new CollectionRules(entity, targets, report).check();
        List<Link> links = new ReferenceRules(entity, targets, report).check();
        List<Interception> interceptions = new LoadingRules(entity, sources, report).check();

        if (!report.hasErrors()) {
            GeneratedFiles files = new GeneratedFiles(entity, environment, report);
            files.writeMetamodel(new MetamodelWriter(entity).type());
            files.writeCodec(new CodecWriter(entity, links, interceptions, types).type());
        }
        return entity;
    }
}
