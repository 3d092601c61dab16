package dev.rize.proxy.lambda;

import dev.rize.query.code.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.bytebuddy.jar.asm.Type;

/** The stack and the local variables at one point of a method. A long or a double takes one place on the stack. */
final class Frame {
    private final List<Code> stack;
    private final Map<Integer, Code> locals;

    Frame() {
        stack = new ArrayList<>();
        locals = new HashMap<>();
    }

    Frame(Frame other) {
        stack = new ArrayList<>(other.stack);
        locals = new HashMap<>(other.locals);
    }

    void push(Code value) {
        stack.add(value);
    }

    Code pop() {
        return stack.remove(stack.size() - 1);
    }

    Code top() {
        return stack.get(stack.size() - 1);
    }

    /** The values for some parameters, in their order. */
    List<Code> pop(int count) {
        List<Code> top = stack.subList(stack.size() - count, stack.size());
        List<Code> values = new ArrayList<>(top);
        top.clear();
        return values;
    }

    Code load(int variable) {
        return Objects.requireNonNull(locals.get(variable));
    }

    void store(int variable, Code value) {
        locals.put(variable, value);
    }

    /** Fills the variables of a method's parameters, after its receiver if it has one. */
    void enter(String descriptor, List<Code> arguments) {
        Type[] types = Type.getArgumentTypes(descriptor);
        int receivers = arguments.size() - types.length;
        int variable = 0;
        for (int i = 0; i < arguments.size(); i++) {
            store(variable, arguments.get(i));
            variable += i < receivers ? 1 : types[i - receivers].getSize();
        }
    }

    /** Has an object or an array that was being built show its next state wherever it is held. */
    void replace(Code old, Code next) {
        stack.replaceAll(value -> value == old ? next : value);
        locals.replaceAll((variable, value) -> value == old ? next : value);
    }

    boolean isSame(Frame other) {
        boolean same = stack.size() == other.stack.size() && locals.size() == other.locals.size();
        for (int i = 0; same && i < stack.size(); i++) {
            same = stack.get(i) == other.stack.get(i);
        }
        return same
                && locals.entrySet().stream().allMatch(local -> other.locals.get(local.getKey()) == local.getValue());
    }
}
