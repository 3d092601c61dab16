package dev.rize.spring.boot;

import dev.rize.Rize;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.PropertyMapper;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;

/** Turns the properties into a builder. */
final class Builders {
    /** Boot leaves one that it cannot resolve as it is. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{.*}");

    private Builders() {}

    static Rize.Builder of(RizeProperties properties) {
        Rize.Builder builder = Rize.builder();
        String file = properties.file();
        String url = properties.url();
        if (StringUtils.hasText(url)) {
            if (StringUtils.hasText(file)) {
                throw invalid("rize.url", "rize.file is set too. Set one of them.");
            }
            connect(builder, url, properties.credentials());
        } else if (StringUtils.hasText(file)) {
            if (PLACEHOLDER.matcher(file).find()) {
                throw new InvalidConfigurationPropertyValueException(
                        "rize.file",
                        file,
                        "It has a placeholder without a value, and would name a new, empty database. Give that a value.");
            }
            builder.file(Path.of(file));
        } else {
            LogFactory.getLog(RizeAutoConfiguration.class)
                    .warn(
                            "Neither rize.file nor rize.url is set, so the database is in memory and is lost when the application stops."
                                    + " That is as it should be in a @DataRizeTest, which clears both.");
            builder.inMemory();
        }
        encrypt(builder, properties.password(), properties.key());
        PropertyMapper map = PropertyMapper.get();
        map.from(properties.readOnly()).whenTrue().toCall(builder::readOnly);
        map.from(properties.refuseScans()).whenTrue().toCall(builder::refuseScans);
        map.from(properties::syncEvery).to(builder::syncEvery);
        map.from(properties::cacheSize).as(DataSize::toBytes).to(builder::cacheSize);
        map.from(properties::lockTimeout).to(builder::lockTimeout);
        map.from(properties::groupHeapShare).to(builder::groupHeapShare);
        return builder;
    }

    private static void connect(Rize.Builder builder, String url, RizeProperties.@Nullable Credentials credentials) {
        builder.url(url);
        if (credentials != null) {
            if (credentials.user() == null) {
                throw invalid("rize.credentials.user", "rize.credentials.password is set without it. Set both.");
            }
            builder.credentials(credentials.user(), credentials.password().toCharArray());
        }
    }

    /** An empty secret is refused and not passed over, since it is most often a variable that was not set. */
    private static void encrypt(Rize.Builder builder, @Nullable String password, @Nullable String key) {
        if (password != null && key != null) {
            throw invalid("rize.key", "rize.password is set too. Set one of them.");
        }
        if (password != null) {
            if (password.isEmpty() || PLACEHOLDER.matcher(password).matches()) {
                throw invalid(
                        "rize.password",
                        "It is empty, or a placeholder without a value. Give it one, or remove it for a file without encryption.");
            }
            builder.password(password.toCharArray());
        } else if (key != null) {
            if (!key.matches("[A-Za-z0-9+/]{43}=?")) {
                throw invalid("rize.key", "It must be 32 bytes in Base64, such as \"openssl rand -base64 32\" prints.");
            }
            builder.key(Base64.getDecoder().decode(key));
        }
    }

    /** Not Boot's own exception, whose report looks up the value and prints it, though it may be a secret. */
    static IllegalArgumentException invalid(String property, String reason) {
        return new IllegalArgumentException("The property " + property + " is refused: " + reason);
    }
}
