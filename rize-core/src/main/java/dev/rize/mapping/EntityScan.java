package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.util.ArrayList;
import java.util.List;

/**
 * What a scan of a package and those below it found. ClassGraph is loaded only when this class is.
 *
 * @param entities found by their generated codecs, without the records
 * @param others the concrete classes that implement some interface
 */
public record EntityScan<T>(List<Class<?>> entities, List<Class<? extends T>> others) {
    public static <T> EntityScan<T> of(String packageName, Class<T> contract) {
        var found = new EntityScan<T>(new ArrayList<>(), new ArrayList<>());
        try (ScanResult scan = new ClassGraph()
                .enableClassInfo()
                .ignoreClassVisibility()
                .acceptPackages(packageName)
                .scan()) {
            for (ClassInfo codec : scan.getClassesImplementing(EntityCodec.class)) {
                found.entities.add(((EntityCodec<?>) Codecs.instantiate(codec.loadClass())).type());
            }
            for (ClassInfo other : scan.getClassesImplementing(contract)) {
                if (other.isStandardClass() && !other.isAbstract() && !other.isAnonymousInnerClass()) {
                    found.others.add(other.loadClass(contract));
                }
            }
        }
        if (found.entities.isEmpty() && found.others.isEmpty()) {
            throw new SchemaException("There is no entity in the package " + packageName + ". If its name is right, the"
                    + " Rize processor did not run on the project that holds it. " + Codecs.ADD_PROCESSOR);
        }
        // A record extends nothing, and may be only the row of a series, which has no table of that name.
        found.entities.removeIf(Class::isRecord);
        return found;
    }
}
