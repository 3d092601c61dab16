package dev.rize.proxy;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PROTECTED;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SUPER;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_TRANSIENT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_VARARGS;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.F_SAME;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.SIPUSH;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.rize.spi.EntityModel;
import dev.rize.spi.Proxied;
import dev.rize.spi.ReferenceLoader;
import java.lang.reflect.Method;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Writes the class file of a proxy, in which each intercepted method has this form:
 *
 * <pre>{@code
 * public Order getOrder() {
 *     ReferenceLoader loader = this.rize$loader;
 *     if (loader != null) {   // null while the constructor runs
 *         loader.load(0);
 *     }
 *     return super.getOrder();
 * }
 * }</pre>
 *
 * <p>It uses Byte Buddy's assembler and not its subclass builder, which loads hundreds of classes on first use. The
 * assembler reads no class file and never asks which JDK it runs on.
 */
final class ProxyWriter {
    private static final String LOADER_FIELD = "rize$loader";
    private static final String LOADER = Type.getInternalName(ReferenceLoader.class);
    private static final String LOADER_DESCRIPTOR = Type.getDescriptor(ReferenceLoader.class);

    private final ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String entity;
    private final String proxy;

    private ProxyWriter(Class<?> entity) {
        this.entity = Type.getInternalName(entity);
        this.proxy = this.entity + Proxied.SUFFIX;
    }

    /** The same entity and model always give the same bytes. */
    static byte[] write(Class<?> entity, EntityModel model) {
        return new ProxyWriter(entity).write(InterceptedMethod.of(entity, model), model.fingerprint());
    }

    private byte[] write(List<InterceptedMethod> methods, int fingerprint) {
        String[] interfaces = {Type.getInternalName(Proxied.class)};
        file.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, proxy, null, entity, interfaces);
        file.visitField(ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC, LOADER_FIELD, LOADER_DESCRIPTOR, null, null)
                .visitEnd();
        writeConstructor();
        writeLoaderAccessors();
        writeFactory();
        writeFingerprint(fingerprint);
        for (InterceptedMethod method : methods) {
            writeOverride(method);
        }
        file.visitEnd();
        return file.toByteArray();
    }

    private void writeConstructor() {
        MethodVisitor code = begin(ACC_PUBLIC, "<init>", "()V");
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, entity, "<init>", "()V", false);
        end(code, RETURN);
    }

    private void writeLoaderAccessors() {
        MethodVisitor getter = begin(ACC_PUBLIC | ACC_SYNTHETIC, "rize$loader", "()" + LOADER_DESCRIPTOR);
        getter.visitVarInsn(ALOAD, 0);
        getter.visitFieldInsn(GETFIELD, proxy, LOADER_FIELD, LOADER_DESCRIPTOR);
        end(getter, ARETURN);

        MethodVisitor setter = begin(ACC_PUBLIC | ACC_SYNTHETIC, "rize$loader", "(" + LOADER_DESCRIPTOR + ")V");
        setter.visitVarInsn(ALOAD, 0);
        setter.visitVarInsn(ALOAD, 1);
        setter.visitFieldInsn(PUTFIELD, proxy, LOADER_FIELD, LOADER_DESCRIPTOR);
        end(setter, RETURN);
    }

    private void writeFactory() {
        MethodVisitor code = begin(ACC_PUBLIC | ACC_SYNTHETIC, "rize$create", "()" + Type.getDescriptor(Proxied.class));
        code.visitTypeInsn(NEW, proxy);
        code.visitInsn(DUP);
        code.visitMethodInsn(INVOKESPECIAL, proxy, "<init>", "()V", false);
        end(code, ARETURN);
    }

    private void writeFingerprint(int fingerprint) {
        MethodVisitor code = begin(ACC_PUBLIC | ACC_SYNTHETIC, "rize$fingerprint", "()I");
        code.visitLdcInsn(fingerprint);
        end(code, IRETURN);
    }

    /** Jackson skips a synthetic override, and so finds the entity's method with its annotations and generic types. */
    private void writeOverride(InterceptedMethod intercepted) {
        Method method = intercepted.method();
        String descriptor = Type.getMethodDescriptor(method);
        int access = method.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED | ACC_VARARGS);
        MethodVisitor code = begin(access | ACC_SYNTHETIC, method.getName(), descriptor);

        int loaderSlot = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        Label ready = new Label();
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, proxy, LOADER_FIELD, LOADER_DESCRIPTOR);
        code.visitInsn(DUP);
        code.visitVarInsn(ASTORE, loaderSlot);
        code.visitJumpInsn(IFNULL, ready);
        // Loads come first: if one fails the method never runs, and nothing may count as assigned.
        tellLoader(code, loaderSlot, "load", intercepted.loads());
        tellLoader(code, loaderSlot, "assign", intercepted.assigns());
        code.visitLabel(ready);
        code.visitFrame(F_SAME, 0, null, 0, null);

        code.visitVarInsn(ALOAD, 0);
        int slot = 1;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
            slot += parameter.getSize();
        }
        code.visitMethodInsn(INVOKESPECIAL, entity, method.getName(), descriptor, false);
        end(code, Type.getReturnType(descriptor).getOpcode(IRETURN));
    }

    private static void tellLoader(MethodVisitor code, int loaderSlot, String action, List<Integer> references) {
        for (int reference : references) {
            code.visitVarInsn(ALOAD, loaderSlot);
            code.visitIntInsn(SIPUSH, reference);
            code.visitMethodInsn(INVOKEINTERFACE, LOADER, action, "(I)V", true);
        }
    }

    private MethodVisitor begin(int access, String name, String descriptor) {
        MethodVisitor code = file.visitMethod(access, name, descriptor, null, null);
        code.visitCode();
        return code;
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
