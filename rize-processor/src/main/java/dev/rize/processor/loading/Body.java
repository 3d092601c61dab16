package dev.rize.processor.loading;

import dev.rize.processor.compiler.Signature;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * A piece of a class's code, and what it does directly to the reference fields of its own object.
 *
 * @param element where to report a problem with it
 */
record Body(Role role, TypeElement owner, Element element, Signature signature, Set<Modifier> modifiers, Uses uses) {
    enum Role {
        METHOD,
        /** An inner class, whose code can run once a method has created an instance. */
        INNER_CLASS,
        /** The lambdas and classes in a constructor or initializer, which run after it and under no method. */
        DEFERRED
    }

    /** How a call finds its method. */
    enum Dispatch {
        THIS,
        SUPER,
        NEW
    }

    /** A call, or with no count of arguments a method reference. */
    record Call(Dispatch dispatch, String name, Optional<Integer> arguments) {}

    /**
     * Filled in while the code is read.
     *
     * @param assigns the fields that are overwritten before anything else can happen, and not also in {@code writes}
     */
    record Uses(Set<String> reads, Set<String> writes, Set<String> assigns, Set<Call> calls) {
        Uses() {
            this(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
        }
    }

    static Body method(TypeElement owner, Element element, Signature signature, Set<Modifier> modifiers) {
        return new Body(Role.METHOD, owner, element, signature, modifiers, new Uses());
    }

    boolean is(Modifier modifier) {
        return modifiers.contains(modifier);
    }

    /** Whether code outside the class can start it on an object, so that the proxy must see it start. */
    boolean isEntry() {
        return role == Role.METHOD && !is(Modifier.PRIVATE) && !is(Modifier.STATIC);
    }

    boolean answers(Call call) {
        if (!signature.name().equals(call.name())) {
            return false;
        }
        if (call.dispatch() == Dispatch.NEW) {
            return role == Role.INNER_CLASS;
        }
        boolean varargs = element instanceof ExecutableElement method && method.isVarArgs();
        return role == Role.METHOD
                && call.arguments()
                        .map(count -> varargs ? count >= signature.parameters() - 1 : count == signature.parameters())
                        .orElse(true);
    }

    String label() {
        return owner.getSimpleName() + "." + signature;
    }
}
