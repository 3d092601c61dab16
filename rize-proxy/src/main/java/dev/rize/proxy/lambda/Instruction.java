package dev.rize.proxy.lambda;

import java.util.List;
import java.util.Objects;
import net.bytebuddy.jar.asm.Handle;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of the JVM.
 *
 * @param number a local variable or a small operand
 * @param operand a constant, a label, the name of a type, a member, or a {@link Dynamic}
 */
record Instruction(int opcode, int number, @Nullable Object operand) {
    /** The operand of {@code invokedynamic}. */
    record Dynamic(String descriptor, Handle bootstrap, List<Object> arguments) {}

    /** The field or method. */
    Handle member() {
        return (Handle) Objects.requireNonNull(operand);
    }
}
