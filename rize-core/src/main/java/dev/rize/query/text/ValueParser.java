package dev.rize.query.text;

import dev.rize.error.QueryException;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.tree.Regex;
import dev.rize.query.tree.ValueList;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values on the right of an operator: literals, and the arguments that stand for question marks. */
final class ValueParser {
    private final Lexer lexer;
    private final @Nullable Object[] arguments;
    private int used;
    private long patternSize;

    ValueParser(Lexer lexer, @Nullable Object[] arguments) {
        this.lexer = lexer;
        this.arguments = arguments;
    }

    /** One value for a member. */
    @Nullable
    Object value(Member member) {
        Token token = lexer.take();
        if (token.is("?")) {
            return checked(member, argument(token), token);
        }
        if (token.is("null")) {
            return null;
        }
        if (!(member instanceof Member.Value field)) {
            throw lexer.expected(
                    "null or ? for the reference " + member.name() + " (name one of its fields after a dot)", token);
        }
        if (field.type().kind() == Kind.ANY && isLiteral(token)) {
            return token.type() == Token.Type.QUOTED ? token.text() : Literals.guess(token.text());
        }
        Object value = isLiteral(token) ? Literals.parse(field.type(), token.text()) : null;
        if (value == null) {
            throw lexer.expected(Literals.describe(field.type()) + " for " + member.name(), token);
        }
        return value;
    }

    /** The list after {@code IN}: values in parentheses, or one argument. An argument may hold any number of values. */
    List<@Nullable Object> values(Member member) {
        List<@Nullable Object> values = new ArrayList<>();
        if (lexer.peek().is("?")) {
            addArgument(member, values);
            return values;
        }
        lexer.expect("(", "( or ?");
        if (lexer.accept(")")) {
            return values;
        }
        do {
            if (lexer.peek().is("?")) {
                addArgument(member, values);
            } else {
                values.add(value(member));
            }
        } while (lexer.accept(","));
        lexer.expect(")", "a comma or )");
        return values;
    }

    /** The pattern after {@code LIKE}. */
    Regex pattern() {
        Token token = lexer.take();
        Object given = token.is("?") ? argument(token) : isLiteral(token) ? token.text() : null;
        if (!(given instanceof String expression)) {
            throw lexer.expected("a regular expression as text", token);
        }
        if (Regex.hasBarePercent(expression)) {
            throw lexer.error(token.position(), SqlPattern.advice(expression));
        }
        try {
            var regex = new Regex(expression, false, true);
            patternSize = Regex.checked(patternSize + regex.size());
            return regex;
        } catch (QueryException e) {
            throw lexer.error(token.position(), String.valueOf(e.getMessage()));
        }
    }

    /** Refuses arguments that no question mark took. */
    void finish() {
        if (used < arguments.length) {
            throw lexer.error(
                    lexer.peek().position(),
                    "it has " + used + " ? for " + arguments.length
                            + (arguments.length == 1 ? " argument" : " arguments")
                            + ". Write one ? for each, outside quotes, and pass a list of values as a collection.");
        }
    }

    private static boolean isLiteral(Token token) {
        return token.type() == Token.Type.QUOTED
                || (token.type() == Token.Type.WORD && !token.is("and") && !token.is("or") && !token.is("null"));
    }

    private void addArgument(Member member, List<@Nullable Object> values) {
        Token token = lexer.take();
        Object argument = argument(token);
        if (argument instanceof ValueList rows) {
            rows.column(rows.fieldNames().size() == 1 ? rows.fieldNames().get(0) : member.name())
                    .forEach(element -> values.add(checked(member, element, token)));
        } else if (argument instanceof Iterable<?> elements) {
            elements.forEach(element -> values.add(checked(member, element, token)));
        } else if (argument != null && argument.getClass().isArray() && !(argument instanceof byte[])) {
            for (int i = 0; i < Array.getLength(argument); i++) {
                values.add(checked(member, Array.get(argument, i), token));
            }
        } else {
            values.add(checked(member, argument, token));
        }
    }

    private @Nullable Object argument(Token mark) {
        if (used == arguments.length) {
            throw lexer.error(
                    mark.position(), "this ? has no argument, as only " + used + " were passed. Pass one for each.");
        }
        return arguments[used++];
    }

    /** An argument of the member's type. Text is read as a literal would be, since forms and commands give nothing else. */
    private @Nullable Object checked(Member member, @Nullable Object argument, Token mark) {
        Class<?> wanted = member instanceof Member.Value field
                ? field.type().javaType()
                : ((Member.Link) member).target().javaClass();
        if (argument == null || wanted.isInstance(argument)) {
            if (member instanceof Member.Value field && !fits(field.type(), argument)) {
                throw lexer.error(
                        mark.position(),
                        "this argument has an element of another type than " + member.name() + " holds.");
            }
            return argument;
        }
        if (member instanceof Member.Value field) {
            Class<?> stored = Scope.unconverted(field.type()).javaType();
            Object value = argument instanceof String text ? Literals.parse(field.type(), text) : argument;
            if (value instanceof Enum<?> constant
                    && stored == String.class
                    && field.type().kind() == Kind.ENUM) {
                return constant.name();
            }
            if (value != null
                    && (stored.isInstance(value)
                            || (value instanceof Number && Number.class.isAssignableFrom(stored)))) {
                return value;
            }
        }
        throw lexer.error(
                mark.position(),
                "expected an argument of type " + wanted.getSimpleName() + " for " + member.name()
                        + ", but found one of type " + argument.getClass().getSimpleName() + ".");
    }

    /** Whether a value is of a type down to its elements, which its class alone does not tell. */
    private static boolean fits(ValueType<?> type, @Nullable Object value) {
        if (value == null
                || !type.javaType().isInstance(value)
                || type.converter() != null
                || type.kind() == Kind.ANY) {
            return value == null || type.javaType().isInstance(value);
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .allMatch(entry -> fits(type.key(), entry.getKey()) && fits(type.element(), entry.getValue()));
        }
        return !(value instanceof Collection<?> elements)
                || elements.stream().allMatch(element -> fits(type.element(), element));
    }
}
