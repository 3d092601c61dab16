package dev.rize.proxy.lambda;

import static dev.rize.query.code.Code.EQUAL;
import static dev.rize.query.code.Code.GREATER;
import static dev.rize.query.code.Code.LESS;
import static dev.rize.query.code.Code.UNORDERED;

import dev.rize.query.code.Code;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Follows every way through the body of a lambda. */
final class Interpreter {
    private static final int MAX_FORKS = 400;
    private static final int MAX_DEPTH = 8;

    /** What the six conditional jumps on ints test, in the order of their opcodes. */
    private static final int[] JUMPS = {EQUAL, LESS | GREATER, LESS, GREATER | EQUAL, GREATER, LESS | EQUAL};

    private record Visit(Frame frame, Outcome outcome) {}

    private final MethodCode code;
    private final Operations operations;
    private final Map<Integer, List<Visit>> visits = new HashMap<>();
    private final Map<Code, Outcome> constants = new HashMap<>();
    private int forks;

    private Interpreter(MethodCode code, Operations operations) {
        this.code = code;
        this.operations = operations;
    }

    /** A lambda or a method reference of one parameter, given the values that it captured. */
    static Code.Function function(Linker linker, Handle target, List<Code> captured, int depth) {
        var parameter = new Code.Parameter(depth);
        List<Code> arguments = new ArrayList<>(captured);
        arguments.add(parameter);
        try {
            Executable method = linker.executable(target);
            boolean isBody = method.isSynthetic() && method.getName().startsWith("lambda$");
            if (!isBody
                    && (target.getTag() == Opcodes.H_INVOKESPECIAL
                            ? Modifier.isPrivate(method.getModifiers())
                            : target.getTag() != Opcodes.H_NEWINVOKESPECIAL)) {
                return new Code.Function(parameter, new Code.Call(method, arguments));
            }
            return new Code.Function(
                    parameter,
                    isBody && depth < MAX_DEPTH
                            ? body(linker, method.getDeclaringClass(), target, arguments, depth)
                            : new Code.Unknown(method.getName()));
        } catch (Unreadable e) {
            return new Code.Function(parameter, new Code.Unknown(String.valueOf(e.getMessage())));
        } catch (LinkageError e) {
            return new Code.Function(parameter, new Code.Unknown("code that names a missing class"));
        }
    }

    private static Code body(Linker linker, Class<?> owner, Handle target, List<Code> arguments, int depth) {
        MethodCode code = MethodCode.read(owner, target.getName(), target.getDesc());
        var invocations = new Invocations(linker, depth);
        invocations.noteFields(code, new HashSet<>());
        if (code.catches) {
            throw new Unreadable("a try or synchronized block");
        }
        var frame = new Frame();
        frame.enter(target.getDesc(), arguments);
        return new Interpreter(code, new Operations(invocations)).from(0, frame).toCode();
    }

    /** Ways that reach the same place in the same state have one outcome. */
    private Outcome from(int position, Frame frame) {
        List<Visit> earlier = visits.computeIfAbsent(position, unused -> new ArrayList<>());
        for (Visit visit : earlier) {
            if (visit.frame.isSame(frame)) {
                return visit.outcome;
            }
        }
        Outcome outcome = run(position, new Frame(frame));
        earlier.add(new Visit(frame, outcome));
        return outcome;
    }

    private Outcome run(int start, Frame frame) {
        for (int position = start; ; position++) {
            if (position > start && code.positions.containsValue(position)) {
                return from(position, frame);
            }
            Instruction instruction = code.instructions.get(position);
            if (instruction.opcode() == Opcodes.IRETURN) {
                Code result = frame.pop();
                return result instanceof Code.Constant
                        ? constants.computeIfAbsent(result, Outcome::new)
                        : new Outcome(result);
            } else if (instruction.operand() instanceof Label label) {
                return jump(instruction.opcode(), position, Objects.requireNonNull(code.positions.get(label)), frame);
            }
            operations.apply(instruction, frame);
        }
    }

    private Outcome jump(int opcode, int position, int target, Frame frame) {
        if (target <= position) {
            throw new Unreadable("a loop");
        } else if (opcode == Opcodes.GOTO) {
            return from(target, frame);
        } else if (++forks > MAX_FORKS) {
            throw new Unreadable("code with too many branches");
        }
        // The compiler jumps past what the source does next, so the source's own condition is that of not jumping.
        Code condition = conditionToStay(opcode, frame);
        if (condition instanceof Code.Constant constant) {
            return from(Integer.valueOf(0).equals(constant.value()) ? target : position + 1, frame);
        }
        return new Outcome(condition, from(position + 1, frame), from(target, frame));
    }

    private Code conditionToStay(int opcode, Frame frame) {
        Code right = frame.pop();
        if (opcode >= Opcodes.IF_ACMPEQ) {
            Code same = opcode >= Opcodes.IFNULL
                    ? new Code.Same(right, new Code.Constant(null))
                    : new Code.Same(frame.pop(), right);
            return opcode == Opcodes.IFNULL || opcode == Opcodes.IF_ACMPEQ ? new Code.Not(same) : same;
        }
        int stay = (LESS | EQUAL | GREATER) & ~JUMPS[(opcode - Opcodes.IFEQ) % JUMPS.length];
        if (opcode >= Opcodes.IF_ICMPEQ) {
            return new Code.Compare(frame.pop(), stay, right);
        }
        Code.Compare wide = operations.wideComparison(right);
        if (wide != null) {
            return new Code.Compare(wide.left(), stay | ((stay & wide.outcomes()) != 0 ? UNORDERED : 0), wide.right());
        } else if (Operations.isBoolean(right) && (opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE)) {
            return opcode == Opcodes.IFEQ ? right : Outcome.negated(right);
        }
        return new Code.Compare(right, stay, new Code.Constant(0));
    }
}
