package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.Construction;
import dev.rize.processor.compiler.Lombok;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * The code with which a codec reaches the fields and the constructor of its {@code entity}: directly where Java allows
 * it, and otherwise through handles in static final fields, which the JIT compiles to the same instructions.
 */
final class FieldAccess {
    private static final String CONSTRUCTOR = "CONSTRUCTOR";

    private final Entity entity;
    private final Types types;
    private final Map<Member, FieldSpec> handles = new HashMap<>();
    private final Map<Member, MethodSpec> setters = new LinkedHashMap<>();
    private final List<FieldSpec> constants = new ArrayList<>();

    FieldAccess(Entity entity, ConstantNames names, Types types) {
        this.entity = entity;
        this.types = types;
        NameAllocator methodNames = new NameAllocator();
        for (Member member : entity.members()) {
            if (!isVisible(member)) {
                FieldSpec handle =
                        names.declare(ClassName.get(VarHandle.class), member.name(), "FIELD", findHandle(member));
                handles.put(member, handle);
                constants.add(handle);
            }
            if (!entity.isRecord() && Lombok.isFinal(member.field())) {
                FieldSpec setter =
                        names.declare(ClassName.get(MethodHandle.class), member.name(), "SETTER", findSetter(member));
                String name = methodNames.newName(Accessors.prefixed("set", member.name()));
                setters.put(member, setterMethod(name, member, setter));
                constants.add(setter);
            }
        }
        if (hasPrivateConstructor()) {
            constants.add(ConstantNames.constant(
                    ClassName.get(MethodHandle.class), CONSTRUCTOR, CodeBlock.of("constructor($L)", ownClass())));
        }
    }

    CodeBlock get(Member member) {
        FieldSpec handle = handles.get(member);
        return handle == null
                ? CodeBlock.of("entity.$N", member.name())
                : CodeBlock.of("($T) $N.get(entity)", member.type(), handle);
    }

    CodeBlock set(Member member, CodeBlock value) {
        MethodSpec setter = setters.get(member);
        if (setter != null) {
            return CodeBlock.of("$N(entity, $L)", setter, value);
        }
        FieldSpec handle = handles.get(member);
        return handle == null
                ? CodeBlock.of("entity.$N = $L", member.name(), value)
                : CodeBlock.of("$N.set(entity, $L)", handle, value);
    }

    /** A handle is linked by the static types of its arguments, so it is given a null of the field's type. */
    CodeBlock clear(Member member) {
        return set(
                member, handles.containsKey(member) ? CodeBlock.of("($T) null", member.type()) : CodeBlock.of("null"));
    }

    /** The statements that return a new instance. */
    CodeBlock creation() {
        return hasPrivateConstructor()
                ? Handles.invoking(CodeBlock.of("return ($T) $N.invokeExact();\n", entity.className(), CONSTRUCTOR))
                : CodeBlock.of("return new $T();\n", entity.className());
    }

    List<FieldSpec> constants() {
        return constants;
    }

    /** The private methods that the constants and the code from this class call. */
    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>(setters.values());
        if (!handles.isEmpty()) {
            methods.add(Handles.finder(
                            "field",
                            VarHandle.class,
                            CodeBlock.of("return $L.findVarHandle(owner, name, type);\n", Handles.LOOKUP))
                    .addParameter(String.class, "name")
                    .addParameter(Handles.ANY_CLASS, "type")
                    .build());
        }
        if (!setters.isEmpty()) {
            CodeBlock body = CodeBlock.builder()
                    .addStatement("var field = owner.getDeclaredField(name)")
                    .addStatement("field.setAccessible(true)")
                    .addStatement("var exact = $T.methodType(void.class, $L, type)", MethodType.class, ownClass())
                    .addStatement("return $T.lookup().unreflectSetter(field).asType(exact)", MethodHandles.class)
                    .build();
            methods.add(Handles.finder("finalSetter", MethodHandle.class, body)
                    .addParameter(String.class, "name")
                    .addParameter(Handles.ANY_CLASS, "type")
                    .build());
        }
        if (hasPrivateConstructor()) {
            CodeBlock body = CodeBlock.of(
                    "return $L.findConstructor(owner, $T.methodType(void.class));\n", Handles.LOOKUP, MethodType.class);
            methods.add(Handles.finder("constructor", MethodHandle.class, body).build());
        }
        return methods;
    }

    private boolean hasPrivateConstructor() {
        return entity.construction() == Construction.PRIVATE && !entity.isAbstract() && !entity.isRecord();
    }

    private boolean isVisible(Member member) {
        return member.field().getModifiers().contains(Modifier.PUBLIC)
                || (!Lombok.isPrivate(member.field()) && entity.sharesPackageWith(member.owner()));
    }

    private CodeBlock findHandle(Member member) {
        TypeMirror declared = types.erasure(member.field().asType());
        return CodeBlock.of("field($L, $S, $T.class)", ownerOf(member), member.name(), declared);
    }

    private CodeBlock findSetter(Member member) {
        return CodeBlock.of(
                "finalSetter($L, $S, $T.class)", ownerOf(member), member.name(), types.erasure(member.type()));
    }

    private CodeBlock ownerOf(Member member) {
        return Literals.superclass(member.owner(), entity.type());
    }

    private CodeBlock ownClass() {
        return CodeBlock.of("$T.class", entity.className());
    }

    private MethodSpec setterMethod(String name, Member member, FieldSpec setter) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(entity.className(), "entity")
                .addParameter(TypeName.get(member.type()), "value")
                .addCode(Handles.invoking(CodeBlock.of("$N.invokeExact(entity, value);\n", setter)))
                .build();
    }
}
