package dev.rize.spring.query;

import dev.rize.query.Query;
import dev.rize.spring.Query.Action;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.query.Parameters;

/** The criteria of a {@code @Query}, whose numbered and named parameters become the {@code ?} of a filter string. */
final class TextCriteria implements Criteria {
    /** Quoted text and bracketed names come first, so that nothing in them is taken for a parameter. */
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|\\[[^]]*]|\\?(\\d{0,9})|(?<![\\p{L}\\d]):(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)");

    private final String filter;
    private final List<Integer> sources = new ArrayList<>();
    private final Set<Integer> patterns = new HashSet<>();
    private final Action action;
    private final Sort sort;

    TextCriteria(dev.rize.spring.Query annotation, Parameters<?, ?> parameters) {
        action = annotation.action();
        sort = Sorts.parse(annotation.orderBy());
        List<String> names = parameters.stream()
                .map(parameter -> parameter.getName().orElse(""))
                .toList();
        var text = new StringBuilder();
        Matcher token = TOKEN.matcher(annotation.value());
        int bare = 0;
        while (token.find()) {
            String number = token.group(1);
            String name = token.group(2);
            if (number != null || name != null) {
                int source =
                        name != null ? names.indexOf(name) : number.isEmpty() ? bare++ : Integer.parseInt(number) - 1;
                if (source < 0 || source >= names.size()) {
                    throw new IllegalArgumentException(
                            "No parameter fits " + token.group() + ". The method has " + names.size()
                                    + (name == null
                                            ? ", counted from 1."
                                            : ", named " + names + ". Use @Param, or compile with -parameters."));
                }
                sources.add(source);
                if (annotation.value().substring(0, token.start()).matches("(?is).*LIKE\\s*")) {
                    patterns.add(source);
                }
                token.appendReplacement(text, "?");
            }
        }
        filter = token.appendTail(text).toString();
        for (int i = 0; i < names.size(); i++) {
            if (!sources.contains(i)) {
                throw new IllegalArgumentException(
                        "The filter does not use parameter " + (i + 1) + ". Use it, or remove it.");
            }
        }
    }

    @Override
    public <T> Query<T> narrow(Query<T> all, List<@Nullable Object> arguments) {
        return filter.isBlank()
                ? all
                : all.where(filter, sources.stream().map(arguments::get).toArray());
    }

    @Override
    public boolean isPattern(int argument) {
        return patterns.contains(argument);
    }

    @Override
    public Action action() {
        return action;
    }

    @Override
    public Sort sort() {
        return sort;
    }
}
