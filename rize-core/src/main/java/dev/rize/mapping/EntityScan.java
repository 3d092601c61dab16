package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.util.ArrayList;
import java.util.List;

/** Finds entities by their generated codecs. ClassGraph is loaded only when this class is. */
public final class EntityScan {
    private EntityScan() {}

    /** The entity classes in a package and below it. */
    public static List<Class<?>> entitiesIn(String packageName) {
        List<Class<?>> entities = new ArrayList<>();
        try (ScanResult scan = new ClassGraph()
                .enableClassInfo()
                .ignoreClassVisibility()
                .acceptPackages(packageName)
                .scan()) {
            for (ClassInfo codec : scan.getClassesImplementing(EntityCodec.class)) {
                entities.add(((EntityCodec<?>) Codecs.instantiate(codec.loadClass())).type());
            }
        }
        if (entities.isEmpty()) {
            throw new SchemaException("There is no entity in the package " + packageName + ". Check its name, and that"
                    + " dev.rize:rize-processor is on the annotation processor path of the project that holds it.");
        }
        return entities;
    }
}
