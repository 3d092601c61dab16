package dev.rize.cluster.remote;

import dev.rize.spi.Backend;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A URL, split so that its parameters, which may be credentials, reach no message. */
public final class ServerUrl {
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.%\\w]+])(?::\\d{1,5})?";
    private static final Pattern PLACE = Pattern.compile("(" + HOST + "(?:," + HOST + ")*+)/([^/@:;=&]*)");

    private final String scheme;
    private final String hosts;
    private final String path;
    private final Map<String, String> parameters;

    private ServerUrl(String scheme, String hosts, String path, Map<String, String> parameters) {
        this.scheme = scheme;
        this.hosts = hosts;
        this.path = path;
        this.parameters = parameters;
    }

    public static ServerUrl parse(String url, String scheme) {
        String[] parts = url.split("\\?", 2);
        Matcher place = PLACE.matcher(parts[0].startsWith(scheme) ? parts[0].substring(scheme.length()) : "");
        if (!place.matches()) {
            throw new IllegalArgumentException("This URL is malformed. Write it as " + scheme
                    + "host:port/name, with any credentials as ?user=...&password=... or given to credentials(...).");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String parameter : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
            String[] pair = parameter.split("=", 2);
            if (!parameter.isEmpty()) {
                parameters.put(pair[0], pair.length == 1 ? "" : decode(pair[1]));
            }
        }
        return new ServerUrl(scheme, place.group(1), place.group(2), parameters);
    }

    @SuppressWarnings("UnusedException") // its message quotes the value
    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("A parameter of this URL has a stray percent sign. Write it as %25.");
        }
    }

    public List<String> hosts() {
        return List.of(hosts.split(",", -1));
    }

    public String path() {
        return path;
    }

    /** Its parameters, with the credentials that were given apart from it in place of its own. */
    public Map<String, String> parametersWith(Backend.Options options) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        if (options.user() != null && options.password() != null) {
            all.put("user", options.user());
            all.put("password", options.password());
        }
        return all;
    }

    /** The URL without its parameters. */
    @Override
    public String toString() {
        return scheme + hosts + "/" + path;
    }
}
