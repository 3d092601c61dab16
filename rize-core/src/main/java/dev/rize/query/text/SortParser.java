package dev.rize.query.text;

import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Order;
import java.util.ArrayList;
import java.util.List;

/** Reads sort strings such as {@code "~lastName"} and {@code "!age"}, and lists of plain names. */
public final class SortParser {
    private SortParser() {}

    /** The steps of some strings, each of which may hold several with commas between them. */
    public static List<Order> parse(Shape shape, List<String> texts) {
        List<Order> steps = new ArrayList<>();
        for (String text : texts) {
            var lexer = new Lexer("sort string", text);
            do {
                steps.add(step(new Scope(shape), lexer));
            } while (lexer.accept(","));
            if (lexer.peek().type() != Token.Type.END) {
                throw lexer.expected("a comma or the end (write ! before a name for a descending order)", lexer.peek());
            }
        }
        return steps;
    }

    private static Order step(Scope scope, Lexer lexer) {
        boolean ignoreCase = lexer.accept("~");
        boolean descending = lexer.accept("!");
        ignoreCase |= lexer.accept("~");
        Token word = lexer.take();
        Named field = Named.of(scope, word, lexer);
        if (!field.collections().isEmpty() || field.type() == null) {
            throw lexer.error(
                    word.position(),
                    "a row has no single value for " + word.text()
                            + ". Name a stored field, of this row or of one that it refers to.");
        }
        return new Order(field.term(ignoreCase), descending);
    }
}
