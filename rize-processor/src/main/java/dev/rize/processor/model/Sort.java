package dev.rize.processor.model;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One part of an index or an order: a dotted path, and how its values compare. */
public record Sort(String path, boolean descending, boolean ignoreCase) {
    private static final Pattern MARKED = Pattern.compile("(!~|~!|!|~)?(.*)", Pattern.DOTALL);
    private static final Pattern SQL = Pattern.compile("(?is)(.*?)(?:(?:^|\\s+)(asc|desc))?");

    public static Sort ascending(String path) {
        return new Sort(path, false, false);
    }

    /** Reads a sort string, whose two marks may come in either order. */
    public static Sort parse(String text) {
        Matcher match = whole(MARKED, text);
        String marks = Objects.requireNonNullElse(match.group(1), "");
        return new Sort(match.group(2), marks.contains("!"), marks.contains("~"));
    }

    /** Reads a list such as {@code name, born DESC}. */
    public static List<Sort> parseSql(String list) {
        return Stream.of(list.split(",", -1))
                .map(item -> whole(SQL, item))
                .map(match -> new Sort(Jpa.unquoted(match.group(1)), "desc".equalsIgnoreCase(match.group(2)), false))
                .toList();
    }

    private static Matcher whole(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text.strip());
        if (!matcher.matches()) {
            throw new IllegalStateException(pattern + " is meant to match any text");
        }
        return matcher;
    }

    public Sort at(String otherPath) {
        return new Sort(otherPath, descending, ignoreCase);
    }

    @Override
    public String toString() {
        return (descending ? "!" : "") + (ignoreCase ? "~" : "") + path;
    }
}
