package dev.rize.spring.boot;

import java.util.List;
import java.util.Set;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * Refuses an unknown {@code rize.*} property, since a misspelt one would leave the database in memory or unencrypted. Boot's
 * own check would print its value, which may be a password.
 */
final class PropertyNames {
    private static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("rize");

    /** Other programs share these, so any name may be in them. */
    private static final Set<String> SHARED_SOURCES = Set.of(
            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
            StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);

    private static final List<String> KNOWN = List.of(
            "file",
            "url",
            "credentials.user",
            "credentials.password",
            "password",
            "key",
            "read-only",
            "sync-every",
            "cache-size",
            "lock-timeout",
            "group-heap-share",
            "refuse-scans",
            "open-in-view",
            "repositories.enabled");

    private PropertyNames() {}

    static void check(Environment environment) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names && !isShared(source)) {
                names.stream().filter(PREFIX::isAncestorOf).forEach(PropertyNames::check);
            }
        }
    }

    private static boolean isShared(ConfigurationPropertySource source) {
        return source.getUnderlyingSource() instanceof PropertySource<?> underlying
                && SHARED_SOURCES.contains(underlying.getName());
    }

    /** YAML gives a heading with nothing under it as a property, so the beginning of a known name passes. */
    private static void check(ConfigurationPropertyName name) {
        if (KNOWN.stream().map(PREFIX::append).noneMatch(known -> name.equals(known) || name.isAncestorOf(known))) {
            throw Builders.invalid(
                    name.toString(),
                    "Rize has no such property. Remove it, or write one of these after \"rize.\": "
                            + String.join(", ", KNOWN) + ".");
        }
    }
}
