package dev.rize.proxy.lambda;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Finds the classes, fields and methods that bytecode names, as its class loader sees them. It initializes none. */
final class Linker {
    final Set<Field> fieldsRead = new HashSet<>();
    boolean sawStatement;
    private final @Nullable ClassLoader loader;

    Linker(@Nullable ClassLoader loader) {
        this.loader = loader;
    }

    Class<?> type(Type type) {
        try {
            return MethodType.fromMethodDescriptorString("()" + type.getDescriptor(), loader)
                    .returnType();
        } catch (TypeNotPresentException e) {
            throw new Unreadable("code that names the missing class " + type.getClassName());
        }
    }

    Class<?> owner(Handle member) {
        return type(Type.getObjectType(member.getOwner()));
    }

    Field field(Handle member) {
        for (Class<?> owner : lineage(owner(member))) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(member.getName())) {
                    return field;
                }
            }
        }
        throw new Unreadable("the field " + member.getName());
    }

    Executable executable(Handle member) {
        for (Constructor<?> constructor :
                member.getName().equals("<init>") ? owner(member).getDeclaredConstructors() : new Constructor<?>[0]) {
            if (Type.getConstructorDescriptor(constructor).equals(member.getDesc())) {
                return constructor;
            }
        }
        for (Class<?> owner : lineage(owner(member))) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.getName().equals(member.getName())
                        && Type.getMethodDescriptor(method).equals(member.getDesc())) {
                    return method;
                }
            }
        }
        throw new Unreadable("a call of " + member.getName());
    }

    /** A class, its superclasses, and then all their interfaces. */
    private static List<Class<?>> lineage(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            all.add(owner);
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(List.of(all.get(i).getInterfaces()));
        }
        all.add(Object.class);
        return all;
    }
}
