package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is known of some lambdas before they run.
 *
 * @param condition met by every row that they accept
 * @param unread their parts that only running them can tell, for a plan
 * @param captured the values that they captured or compare with, among which may be entities
 * @param onlyRead whether they are known to leave the objects that they are given as they are
 * @param isFlat whether they are wholly read and follow no navigation, so that any object with the values of a row will do
 * @param fields the fields that they read without a method
 */
public record Narrowing(
        Condition condition,
        List<String> unread,
        List<Object> captured,
        boolean onlyRead,
        boolean isFlat,
        Set<Field> fields) {
    /** Reads lambdas on objects of a shape, given the classes that the objects of each shape may have. */
    public static Narrowing of(List<Predicate<?>> lambdas, Shape shape, Function<Shape, List<Class<?>>> classes) {
        Condition condition = Conditions.ALWAYS;
        List<String> unread = new ArrayList<>(0);
        List<Object> captured = new ArrayList<>();
        Set<Field> fields = Set.of();
        boolean hasStatements = false;
        var objects = new EntityClasses(classes);
        for (Predicate<?> lambda : lambdas) {
            LambdaCode code = LambdaCode.of(lambda);
            Code.Function function = code.body().function();
            var translator = new Translator(new Constants(code.captured(), captured), unread);
            var row = new RowValues(function.parameter(), new Scope(shape), objects);
            condition = Conditions.and(condition, translator.when(function.result(), true, row));
            hasStatements |= code.body().hasStatements();
            fields = fields.isEmpty()
                    ? code.body().fields()
                    : Stream.concat(fields.stream(), code.body().fields().stream())
                            .collect(Collectors.toSet());
        }
        boolean onlyRead = unread.isEmpty() && !hasStatements;
        return new Narrowing(condition, unread, captured, onlyRead, onlyRead && !objects.navigated, fields);
    }
}
