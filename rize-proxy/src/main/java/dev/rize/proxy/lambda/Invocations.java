package dev.rize.proxy.lambda;

import dev.rize.query.code.Code;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** What calls do to a frame of symbols, and the call sites that make lambdas and join strings. */
record Invocations(Linker linker, int depth) {
    /** Notes each field that a body or a lambda in it reads, also where the rest of it cannot be followed. */
    void noteFields(MethodCode code, Set<Handle> visited) {
        for (Instruction instruction : code.instructions) {
            if (instruction.opcode() == Opcodes.GETFIELD) {
                linker.fieldsRead.add(linker.field(instruction.member()));
            } else if (instruction.operand() instanceof Instruction.Dynamic site
                    && isLambda(site)
                    && site.arguments().get(1) instanceof Handle body
                    && body.getName().startsWith("lambda$")
                    && visited.add(body)) {
                noteFields(MethodCode.read(linker.owner(body), body.getName(), body.getDesc()), visited);
            }
        }
    }

    void call(int opcode, Handle member, Frame frame) {
        Executable target = linker.executable(member);
        List<Code> arguments = frame.pop(target.getParameterCount() + (opcode == Opcodes.INVOKESTATIC ? 0 : 1));
        if (!(target instanceof Method method)) {
            frame.replace(arguments.get(0), new Code.Call(target, arguments.subList(1, arguments.size())));
        } else if (method.getReturnType() == void.class) {
            throw new Unreadable("a call of " + method.getName() + " for its effect");
        } else {
            frame.push(
                    opcode == Opcodes.INVOKESPECIAL && !Modifier.isPrivate(method.getModifiers())
                            ? new Code.Unknown("super." + method.getName() + "()")
                            : new Code.Call(method, arguments));
        }
    }

    Code dynamic(Instruction.Dynamic site, Frame frame) {
        Type[] types = Type.getArgumentTypes(site.descriptor());
        List<Code> values = frame.pop(types.length);
        if (isLambda(site)) {
            Type signature = (Type) site.arguments().get(0);
            boolean predicate = signature.getArgumentTypes().length == 1
                    && signature.getReturnType().equals(Type.BOOLEAN_TYPE);
            return predicate
                    ? Interpreter.function(linker, (Handle) site.arguments().get(1), values, depth + 1)
                    : new Code.Unknown("a lambda");
        }
        if (!site.bootstrap().getName().equals("makeConcatWithConstants")
                || site.arguments().size() != 1) {
            return new Code.Unknown("a dynamic call");
        }
        // The recipe is the literal text, with the character 1 in the place of each value.
        String[] literals = ((String) site.arguments().get(0)).split("\1", -1);
        List<Code> parts = new ArrayList<>();
        List<Class<?>> classes = new ArrayList<>();
        for (int i = 0; i < literals.length; i++) {
            parts.add(new Code.Constant(literals[i]));
            classes.add(String.class);
            if (i < types.length) {
                parts.add(values.get(i));
                classes.add(linker.type(types[i]));
            }
        }
        return new Code.Concatenation(parts, classes);
    }

    private static boolean isLambda(Instruction.Dynamic site) {
        return site.bootstrap().getOwner().equals("java/lang/invoke/LambdaMetafactory");
    }
}
