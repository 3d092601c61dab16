package dev.rize.processor.compiler;

import javax.lang.model.element.ExecutableElement;

/** A method as far as source text identifies it without resolving types. Overloads may share a signature. */
public record Signature(String name, int parameters) {
    public static Signature of(ExecutableElement method) {
        return new Signature(
                method.getSimpleName().toString(), method.getParameters().size());
    }

    @Override
    public String toString() {
        return name + (parameters == 0 ? "()" : "(...)");
    }
}
