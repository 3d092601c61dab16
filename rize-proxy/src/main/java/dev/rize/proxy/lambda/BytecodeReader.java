package dev.rize.proxy.lambda;

import dev.rize.query.code.Code;
import dev.rize.query.code.LambdaReader;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Reads lambdas and getters from the class files that their class loaders hold. It needs no agent. */
public final class BytecodeReader implements LambdaReader {
    /** Called by the service loader. */
    public BytecodeReader() {}

    @Override
    public Code.Body read(Class<?> host, SerializedLambda lambda) {
        List<Code> captured = new ArrayList<>();
        for (int i = 0; i < lambda.getCapturedArgCount(); i++) {
            captured.add(new Code.Captured(i));
        }
        var linker = new Linker(host.getClassLoader());
        var target = new Handle(
                lambda.getImplMethodKind(),
                lambda.getImplClass(),
                lambda.getImplMethodName(),
                lambda.getImplMethodSignature(),
                false);
        Code.Function function = Interpreter.function(linker, target, captured, 0);
        return new Code.Body(function, Set.copyOf(linker.fieldsRead), linker.sawStatement);
    }

    @Override
    public @Nullable Field returnedField(Method method) {
        try {
            var linker = new Linker(method.getDeclaringClass().getClassLoader());
            List<Instruction> code = MethodCode.read(
                            method.getDeclaringClass(), method.getName(), Type.getMethodDescriptor(method))
                    .instructions;
            boolean plain = code.size() == 3
                    && code.get(0).opcode() == Opcodes.ALOAD
                    && code.get(0).number() == 0
                    && code.get(1).opcode() == Opcodes.GETFIELD
                    && code.get(2).opcode() >= Opcodes.IRETURN
                    && code.get(2).opcode() <= Opcodes.ARETURN;
            Field field = plain ? linker.field(code.get(1).member()) : null;
            return field != null
                            && (field.getType() == method.getReturnType()
                                    || !field.getType().isPrimitive())
                    ? field
                    : null;
        } catch (Unreadable | LinkageError e) {
            return null;
        }
    }
}
