package dev.rize.query.lambda;

import dev.rize.query.shape.Shape;
import java.util.List;
import java.util.function.Function;

/** The classes that the objects of each shape may have, and whether a lambda was seen to go from one to another. */
final class EntityClasses {
    private final Function<Shape, List<Class<?>>> classes;
    boolean navigated;

    EntityClasses(Function<Shape, List<Class<?>>> classes) {
        this.classes = classes;
    }

    List<Class<?>> of(Shape shape) {
        return classes.apply(shape);
    }
}
