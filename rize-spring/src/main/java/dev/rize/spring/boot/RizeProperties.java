package dev.rize.spring.boot;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code rize.*} properties.
 *
 * @param file Path of the database file, which is created if it is missing. Without it or a URL, the database is in memory.
 * @param url URL of a database on a server, in place of a file: jdbc:postgresql://... or ignite://... It needs rize-cluster.
 * @param credentials Who logs in to that server, unless the URL says.
 * @param password Password that encrypts the file.
 * @param key Key that encrypts the file in place of a password: 32 random bytes in Base64.
 * @param readOnly Whether to open the file for reading only.
 * @param syncEvery Longest time between syncs. If it is set, a commit does not wait for the disk, and a power cut may lose that much work.
 * @param cacheSize Memory for cached pages.
 * @param lockTimeout How long a writer waits for the write lock.
 * @param groupHeapShare Share of the heap that the writes of one transaction may take.
 * @param refuseScans Whether to refuse queries that would read all of a table.
 * @param openInView Whether navigations still load after a transaction, until its web request ends.
 */
@ConfigurationProperties("rize")
record RizeProperties(
        @Nullable String file,
        @Nullable String url,
        @Nullable Credentials credentials,
        @Nullable String password,
        @Nullable String key,
        @DefaultValue("false") boolean readOnly,
        @Nullable Duration syncEvery,
        @Nullable DataSize cacheSize,
        @Nullable Duration lockTimeout,
        @Nullable Double groupHeapShare,
        @DefaultValue("false") boolean refuseScans,
        @DefaultValue("true") boolean openInView) {
    /**
     * The {@code rize.credentials.*} properties.
     *
     * @param user Name of the server's user.
     * @param password Password of that user.
     */
    record Credentials(
            @Nullable String user, @DefaultValue("") String password) {
        /** Leaves out both. */
        @Override
        public String toString() {
            return "Credentials[]";
        }
    }

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "RizeProperties[file=" + file + "]";
    }
}
