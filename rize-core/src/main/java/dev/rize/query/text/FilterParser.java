package dev.rize.query.text;

import dev.rize.encoding.JavaValues;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a filter string by recursive descent. {@code NOT} binds tighter than {@code AND}, and that than {@code OR}. */
public final class FilterParser {
    private static final String OPERATORS = "an operator such as =, <>, <, IN, LIKE, BETWEEN, CONTAINS or IS NULL";

    private final Scope scope;
    private final Lexer lexer;
    private final ValueParser values;
    private int depth;

    private FilterParser(Shape shape, String text, @Nullable Object[] arguments) {
        scope = new Scope(shape);
        lexer = new Lexer("filter", text);
        values = new ValueParser(lexer, arguments);
    }

    public static Condition parse(Shape shape, String text, @Nullable Object[] arguments) {
        var parser = new FilterParser(shape, text, arguments);
        Condition condition = parser.junction(false);
        if (parser.lexer.peek().type() != Token.Type.END) {
            throw parser.lexer.expected(
                    "AND, OR or the end (text with spaces goes between single quotes)", parser.lexer.peek());
        }
        parser.values.finish();
        return condition;
    }

    private Condition junction(boolean all) {
        List<Condition> operands = new ArrayList<>();
        do {
            operands.add(all ? factor() : junction(true));
        } while (lexer.accept(all ? "and" : "or"));
        return Conditions.join(all, operands);
    }

    private Condition factor() {
        boolean negated = lexer.accept("not");
        if (!negated && !lexer.accept("(")) {
            boolean ignoreCase = lexer.accept("~");
            Named field = Named.of(scope, lexer.take(), lexer);
            return field.forAny(predicate(field, ignoreCase));
        }
        Conditions.checked(++depth);
        Condition inner = negated ? Conditions.not(factor()) : junction(false);
        if (!negated) {
            lexer.expect(")", "AND, OR or )");
        }
        depth--;
        return inner;
    }

    private Condition predicate(Named field, boolean ignoreCase) {
        Token operator = lexer.peek();
        if (lexer.accept("is")) {
            boolean negated = lexer.accept("not");
            lexer.expect("null", negated ? "NULL" : "NULL or NOT NULL");
            requireSingle(field, operator);
            return negatedIf(negated, Conditions.equal(field.path(), null));
        }
        if (operator.type() == Token.Type.SIGN && !operator.is(")")) {
            return comparison(field, lexer.take(), ignoreCase);
        }
        boolean ends = operator.type() == Token.Type.END || operator.is(")") || operator.is("and") || operator.is("or");
        if (ends
                && field.member() instanceof Member.Value value
                && (value.type().kind() == Kind.BOOLEAN || field.isOpen())) {
            return Conditions.equal(field.path(), true);
        }
        boolean negated = lexer.accept("not");
        Token word = lexer.take();
        boolean joined = !negated && (word.is("notin") || word.is("notlike"));
        if (word.is("in") || (joined && word.is("notin"))) {
            requireSingle(field, word);
            return negatedIf(
                    negated || joined, new Condition.In(field.term(ignoreCase), values.values(field.member())));
        }
        if (word.is("like") || joined) {
            requireText(field, word);
            return negatedIf(negated || joined, new Condition.Matches(field.path(), values.pattern()));
        }
        if (word.is("between")) {
            Condition low = compare(field, word, Operator.AT_LEAST, ignoreCase);
            lexer.expect("and", "AND and the upper end");
            return negatedIf(negated, Conditions.and(low, compare(field, word, Operator.AT_MOST, ignoreCase)));
        }
        if (word.is("contains")) {
            return negatedIf(negated, contains(field, word, ignoreCase));
        }
        throw lexer.expected(negated ? "IN, LIKE, BETWEEN or CONTAINS" : OPERATORS, word);
    }

    private Condition comparison(Named field, Token sign, boolean ignoreCase) {
        return switch (sign.text()) {
            case "=", "==" -> compare(field, sign, Operator.EQUAL, ignoreCase);
            case "~=" -> compare(field, sign, Operator.EQUAL, true);
            case "<>", "!=" -> Conditions.not(compare(field, sign, Operator.EQUAL, ignoreCase));
            case "<" -> compare(field, sign, Operator.LESS, ignoreCase);
            case "<=" -> compare(field, sign, Operator.AT_MOST, ignoreCase);
            case ">" -> compare(field, sign, Operator.GREATER, ignoreCase);
            case ">=" -> compare(field, sign, Operator.AT_LEAST, ignoreCase);
            default -> throw lexer.expected(OPERATORS, sign);
        };
    }

    private Condition compare(Named field, Token at, Operator operator, boolean ignoreCase) {
        requireSingle(field, at);
        if (field.type() == null && operator != Operator.EQUAL) {
            throw lexer.error(
                    at.position(),
                    field.path() + " is a reference, which has no order. Name one of its fields after a dot.");
        }
        Token next = lexer.peek();
        Named other = next.type() == Token.Type.NAME
                ? Named.of(scope, next, lexer)
                : next.type() == Token.Type.WORD && !next.is("null") ? Named.ifAny(scope, next) : null;
        if (other == null || (other.isOpen() && next.type() == Token.Type.WORD)) {
            Object value = values.value(field.member());
            return operator == Operator.EQUAL
                    ? Conditions.equal(field.term(ignoreCase), value)
                    : Conditions.compare(field.term(ignoreCase), operator, value);
        }
        if (!field.collections().isEmpty()
                || !other.collections().isEmpty()
                || !areComparable(field.type(), other.type())) {
            throw lexer.error(
                    next.position(),
                    other.path() + " is a field, and cannot be compared with " + field.path()
                            + ". If text is meant, put it between single quotes.");
        }
        lexer.take();
        return new Condition.Compare(field.term(ignoreCase), operator, other.term(ignoreCase));
    }

    private Condition contains(Named field, Token at, boolean ignoreCase) {
        if (field.isOpen()) {
            return Conditions.equal(field.term(ignoreCase), values.value(field.member()));
        }
        if (!field.member().isMany()) {
            requireText(field, at);
            var text = new Member.Value(field.member().name(), "", ValueType.of(Kind.STRING, String.class), false);
            return Conditions.compare(field.term(ignoreCase), Operator.CONTAINS, values.value(text));
        }
        ValueType<?> type = field.type();
        if (type == null || type.kind() == Kind.MAP) {
            throw lexer.error(
                    at.position(),
                    "CONTAINS is for arrays, lists, sets and text. Name a field of the elements after a dot, as in "
                            + example(field) + ".");
        }
        var element = new Named(
                List.of(),
                new Path(List.of()),
                new Member.Value(field.member().name(), "", Scope.elementOf(type), false));
        return Conditions.any(field.path(), Conditions.equal(element.term(ignoreCase), values.value(element.member())));
    }

    private void requireSingle(Named field, Token at) {
        if (field.type() == null && field.member().isMany()) {
            throw lexer.error(
                    at.position(),
                    field.path() + " is a collection. Name a field of its elements after a dot, as in " + example(field)
                            + ".");
        }
    }

    private void requireText(Named field, Token at) {
        if (!field.isText()) {
            throw lexer.error(
                    at.position(),
                    at.text() + " is for text, which " + field.path() + " is not. Use =, IN or BETWEEN.");
        }
    }

    private static String example(Named collection) {
        return collection.path() + "."
                + collection.member().inside().members().keySet().iterator().next();
    }

    private static boolean areComparable(@Nullable ValueType<?> left, @Nullable ValueType<?> right) {
        return left != null
                && right != null
                && left.kind() != Kind.ANY
                && JavaValues.storedType(left).comparesWith(JavaValues.storedType(right));
    }

    private static Condition negatedIf(boolean negated, Condition condition) {
        return negated ? Conditions.not(condition) : condition;
    }
}
