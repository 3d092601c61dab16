package dev.rize.spring.boot;

import dev.rize.spi.EntityCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.persistence.autoconfigure.EntityScanPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Finds entities by their generated codecs, wherever Spring finds components. */
final class Entities {
    private Entities() {}

    /** Those in the packages of {@code @EntityScan}, or else in the application's. */
    static Set<Class<?>> of(ApplicationContext application) {
        List<String> packages = EntityScanPackages.get(application).getPackageNames();
        if (packages.isEmpty() && AutoConfigurationPackages.has(application)) {
            packages = AutoConfigurationPackages.get(application);
        }
        MetadataReaderFactory readers = MetadataReaderFactory.create(application);
        Set<Class<?>> entities = new TreeSet<>(Comparator.comparing(Class::getName));
        try {
            for (String name : packages) {
                for (Resource file : application.getResources(
                        "classpath*:" + name.replace('.', '/') + "/**/*" + EntityCodec.SUFFIX + ".class")) {
                    ClassMetadata found = readers.getMetadataReader(file).getClassMetadata();
                    Class<?> type = ClassUtils.resolveClassName(found.getClassName(), application.getClassLoader());
                    if (EntityCodec.class.isAssignableFrom(type)) {
                        entities.add(((EntityCodec<?>) BeanUtils.instantiateClass(type)).type());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot search " + packages + " for entities.", e);
        }
        // A record with a key may be the row of a series. One that is an entity is named by its repository.
        entities.removeIf(Class::isRecord);
        return entities;
    }
}
