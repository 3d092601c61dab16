package dev.rize.proxy.lambda;

import dev.rize.query.code.Code;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** What each instruction that does not jump does to a frame of symbols. */
final class Operations {
    private static final int MAX_ARRAY = 1000;
    private static final Code INSTANCEOF = new Code.Unknown("instanceof");

    /** In the order of their opcodes. */
    private static final List<Class<?>> TYPES = List.of(int.class, long.class, float.class, double.class);

    private static final List<Object> LITERALS = List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);
    private static final List<Class<?>> ARRAYS = List.of(
            boolean.class, char.class, float.class, double.class, byte.class, short.class, int.class, long.class);

    private final Linker linker;
    private final Invocations invocations;

    /** By the int that a comparison of longs, floats or doubles left, its sides and the outcome that NaN counts as. */
    private final IdentityHashMap<Code, Code.Compare> wide = new IdentityHashMap<>();

    Operations(Invocations invocations) {
        this.linker = invocations.linker();
        this.invocations = invocations;
    }

    static boolean isBoolean(Code code) {
        return INSTANCEOF.equals(code)
                || (code instanceof Code.Call call
                        && call.target() instanceof Method method
                        && method.getReturnType() == boolean.class)
                || (code instanceof Code.Read read && read.field().getType() == boolean.class)
                || (code instanceof Code.Constant constant
                        && (Integer.valueOf(0).equals(constant.value())
                                || Integer.valueOf(1).equals(constant.value())));
    }

    Code.@Nullable Compare wideComparison(Code result) {
        return wide.get(result);
    }

    void apply(Instruction instruction, Frame frame) {
        int opcode = instruction.opcode();
        linker.sawStatement |= opcode == Opcodes.POP || (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE);
        if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.DCONST_1) {
            frame.push(
                    new Code.Constant(opcode == Opcodes.ACONST_NULL ? null : LITERALS.get(opcode - Opcodes.ICONST_M1)));
        } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.LXOR) {
            frame.push(calculation(opcode, frame));
        } else if (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S) {
            frame.push(cast(opcode, frame.pop()));
        } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            frame.pop(2);
            frame.push(new Code.Unknown("an element of an array"));
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            fill(frame);
        } else {
            applyOther(instruction, frame);
        }
    }

    private void applyOther(Instruction instruction, Frame frame) {
        int opcode = instruction.opcode();
        Object operand = instruction.operand();
        switch (opcode) {
            case Opcodes.NOP, Opcodes.CHECKCAST -> {}
            case Opcodes.BIPUSH, Opcodes.SIPUSH -> frame.push(new Code.Constant(instruction.number()));
            case Opcodes.LDC ->
                frame.push(
                        operand instanceof String || operand instanceof Number
                                ? new Code.Constant(operand)
                                : new Code.Unknown("a class"));
            case Opcodes.ILOAD, Opcodes.LLOAD, Opcodes.FLOAD, Opcodes.DLOAD, Opcodes.ALOAD ->
                frame.push(frame.load(instruction.number()));
            case Opcodes.ISTORE, Opcodes.LSTORE, Opcodes.FSTORE, Opcodes.DSTORE, Opcodes.ASTORE ->
                frame.store(instruction.number(), frame.pop());
            case Opcodes.IINC ->
                frame.store(
                        instruction.number(),
                        new Code.Arithmetic(
                                frame.load(instruction.number()), '+', new Code.Constant(operand), int.class));
            case Opcodes.DUP -> frame.push(frame.top());
            case Opcodes.POP -> discard(frame.pop());
            case Opcodes.GETFIELD, Opcodes.GETSTATIC ->
                frame.push(new Code.Read(
                        opcode == Opcodes.GETFIELD ? frame.pop() : null, linker.field(instruction.member())));
            case Opcodes.LCMP, Opcodes.FCMPL, Opcodes.FCMPG, Opcodes.DCMPL, Opcodes.DCMPG -> {
                List<Code> sides = frame.pop(2);
                frame.push(new Code.Unknown("a comparison"));
                wide.put(
                        frame.top(),
                        new Code.Compare(
                                sides.get(0),
                                opcode == Opcodes.LCMP
                                        ? 0
                                        : opcode == Opcodes.FCMPL || opcode == Opcodes.DCMPL ? Code.LESS : Code.GREATER,
                                sides.get(1)));
            }
            case Opcodes.NEW -> frame.push(new Code.Unknown("a new object"));
            case Opcodes.NEWARRAY ->
                frame.push(array(ARRAYS.get(instruction.number() - Opcodes.T_BOOLEAN), frame.pop()));
            case Opcodes.ANEWARRAY ->
                frame.push(array(linker.type(Type.getObjectType(String.valueOf(operand))), frame.pop()));
            case Opcodes.ARRAYLENGTH, Opcodes.INSTANCEOF -> {
                frame.pop();
                frame.push(opcode == Opcodes.INSTANCEOF ? INSTANCEOF : new Code.Unknown("the length of an array"));
            }
            case Opcodes.INVOKEVIRTUAL, Opcodes.INVOKESPECIAL, Opcodes.INVOKESTATIC, Opcodes.INVOKEINTERFACE ->
                invocations.call(opcode, instruction.member(), frame);
            case Opcodes.INVOKEDYNAMIC ->
                frame.push(invocations.dynamic((Instruction.Dynamic) Objects.requireNonNull(operand), frame));
            case Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH -> throw new Unreadable("a switch");
            case Opcodes.ATHROW -> throw new Unreadable("a throw");
            default -> throw new Unreadable("an assignment");
        }
    }

    /** A result that nobody uses was worked out for its effect, unless it is the compiler's own check for null. */
    private static void discard(Code value) {
        if (value instanceof Code.Call call
                && call.target().getDeclaringClass() != Objects.class
                && call.target().getDeclaringClass() != Object.class) {
            throw new Unreadable("a call of " + call.target().getName() + " for its effect");
        }
    }

    private static Code calculation(int opcode, Frame frame) {
        Code right = frame.pop();
        Class<?> type = TYPES.get((opcode - Opcodes.IADD) % TYPES.size());
        if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG) {
            return new Code.Arithmetic(right, '*', new Code.Constant(-1), type);
        }
        Code left = frame.pop();
        return opcode < Opcodes.INEG
                ? new Code.Arithmetic(left, "+-*/%".charAt((opcode - Opcodes.IADD) / TYPES.size()), right, type)
                : new Code.Unknown("an operation on bits");
    }

    private static Code cast(int opcode, Code value) {
        if (opcode >= Opcodes.I2B) {
            return new Code.Cast(
                    value, opcode == Opcodes.I2B ? byte.class : opcode == Opcodes.I2C ? char.class : short.class);
        }
        int from = (opcode - Opcodes.I2L) / 3;
        int to = (opcode - Opcodes.I2L) % 3;
        return new Code.Cast(value, TYPES.get(to < from ? to : to + 1));
    }

    private static Code array(Class<?> component, Code length) {
        if (!(length instanceof Code.Constant constant && constant.value() instanceof Integer size)
                || size < 0
                || size > MAX_ARRAY) {
            return new Code.Unknown("a new array");
        }
        return new Code.ArrayOf(
                component, Collections.nCopies(size, new Code.Constant(component.isPrimitive() ? 0 : null)));
    }

    /** Follows the initializer of an array, whose copy lies on the stack. Any other store could be seen elsewhere. */
    private static void fill(Frame frame) {
        List<Code> parts = frame.pop(3);
        if (!(parts.get(0) instanceof Code.ArrayOf array
                        && parts.get(1) instanceof Code.Constant index
                        && index.value() instanceof Integer at)
                || at < 0
                || at >= array.elements().size()) {
            throw new Unreadable("an assignment");
        }
        List<Code> elements = new ArrayList<>(array.elements());
        elements.set(at, parts.get(2));
        frame.replace(array, new Code.ArrayOf(array.component(), elements));
    }
}
