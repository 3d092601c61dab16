package dev.rize.proxy.lambda;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** The instructions of one method, from its class file. */
final class MethodCode extends MethodVisitor {
    private static final int MAJOR_VERSION = 6;

    final List<Instruction> instructions = new ArrayList<>();
    final Map<Label, Integer> positions = new HashMap<>();
    boolean catches;

    private MethodCode() {
        super(Opcodes.ASM9);
    }

    static MethodCode read(Class<?> owner, String name, String descriptor) {
        var code = new MethodCode();
        var finder = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String method, String type, @Nullable String signature, String @Nullable [] thrown) {
                return method.equals(name) && type.equals(descriptor) ? code : null;
            }
        };
        try (InputStream file = owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
            if (file != null) {
                byte[] bytes = file.readAllBytes();
                // The reader refuses a JDK newer than itself, though the instructions have not changed since Java 7.
                bytes[MAJOR_VERSION] = 0;
                bytes[MAJOR_VERSION + 1] = Opcodes.V17;
                new ClassReader(bytes).accept(finder, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            code.instructions.clear();
        }
        if (code.instructions.isEmpty()) {
            throw new Unreadable("code whose class file, that of " + owner.getName() + ", cannot be read");
        }
        return code;
    }

    @Override
    public void visitInsn(int opcode) {
        add(opcode, 0, null);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        add(opcode, operand, null);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        add(opcode, variable, null);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        add(opcode, 0, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        add(opcode, 0, new Handle(Opcodes.H_GETFIELD, owner, name, descriptor, false));
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        add(opcode, 0, new Handle(Opcodes.H_INVOKEVIRTUAL, owner, name, descriptor, isInterface));
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        add(Opcodes.INVOKEDYNAMIC, 0, new Instruction.Dynamic(descriptor, bootstrap, List.of(arguments)));
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
        add(opcode, 0, label);
    }

    @Override
    public void visitLabel(Label label) {
        positions.put(label, instructions.size());
    }

    @Override
    public void visitLdcInsn(Object value) {
        add(Opcodes.LDC, 0, value);
    }

    @Override
    public void visitIincInsn(int variable, int increment) {
        add(Opcodes.IINC, variable, increment);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
        add(Opcodes.TABLESWITCH, 0, null);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
        add(Opcodes.LOOKUPSWITCH, 0, null);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        add(Opcodes.MULTIANEWARRAY, dimensions, descriptor);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        catches = true;
    }

    private void add(int opcode, int number, @Nullable Object operand) {
        instructions.add(new Instruction(opcode, number, operand));
    }
}
