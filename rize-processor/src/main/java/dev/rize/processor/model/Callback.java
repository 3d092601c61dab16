package dev.rize.processor.model;

import dev.rize.processor.compiler.Report;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * A method to call at one moment.
 *
 * @param moment the name of a {@code Moment} constant
 * @param listener the class whose instance is given the entity, unless the method is the entity's own
 */
public record Callback(String moment, ExecutableElement method, Optional<TypeElement> listener) {
    String label() {
        return Report.labelOf(method);
    }
}
