package dev.rize.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Signature;
import dev.rize.processor.model.Callback;
import dev.rize.processor.model.Entity;
import java.lang.invoke.MethodHandle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Writes a codec's {@code call}, with a constant for each listener and for each method that it cannot name. */
final class CallbackWriter {
    private final Entity entity;
    private final Types types;
    private final Map<TypeElement, FieldSpec> listeners = new LinkedHashMap<>();
    private final Map<ExecutableElement, FieldSpec> handles = new LinkedHashMap<>();

    CallbackWriter(Entity entity, ConstantNames names, Types types) {
        this.entity = entity;
        this.types = types;
        for (Callback callback : entity.callbacks()) {
            callback.listener()
                    .ifPresent(listener -> listeners.computeIfAbsent(
                            listener,
                            type -> names.declare(
                                    ClassName.get(type),
                                    type.getSimpleName().toString(),
                                    "INSTANCE",
                                    CodeBlock.of("new $T()", type))));
            if (!isVisible(callback)) {
                handles.computeIfAbsent(
                        callback.method(),
                        method -> names.declare(
                                ClassName.get(MethodHandle.class),
                                method.getSimpleName().toString(),
                                "METHOD",
                                find(callback)));
            }
        }
    }

    List<FieldSpec> constants() {
        return Stream.concat(listeners.values().stream(), handles.values().stream())
                .toList();
    }

    /** None for an entity without callbacks. */
    List<MethodSpec> methods() {
        if (entity.callbacks().isEmpty()) {
            return List.of();
        }
        MethodSpec call = CodecWriter.override("call")
                .addParameter(entity.className(), "entity")
                .addParameter(Api.MOMENT, "moment")
                .addCode(handles.isEmpty() ? dispatch() : Handles.invoking(dispatch()))
                .build();
        return handles.isEmpty() ? List.of(call) : List.of(call, finder());
    }

    /** A switch on an enum would cost one more class to load. */
    private CodeBlock dispatch() {
        Map<String, List<Callback>> byMoment = entity.callbacks().stream()
                .collect(Collectors.groupingBy(Callback::moment, LinkedHashMap::new, Collectors.toList()));
        CodeBlock.Builder code = CodeBlock.builder();
        byMoment.forEach((moment, callbacks) -> {
            code.beginControlFlow("if (moment == $T.$N)", Api.MOMENT, moment);
            callbacks.forEach(callback -> code.addStatement(invocation(callback)));
            code.endControlFlow();
        });
        return code.build();
    }

    private CodeBlock invocation(Callback callback) {
        Optional<FieldSpec> listener = callback.listener().map(listeners::get);
        FieldSpec handle = handles.get(callback.method());
        if (handle != null) {
            return listener.map(instance -> CodeBlock.of("$N.invoke($N, entity)", handle, instance))
                    .orElse(CodeBlock.of("$N.invoke(entity)", handle));
        }
        CharSequence name = callback.method().getSimpleName();
        return listener.map(instance -> CodeBlock.of("$N.$N(entity)", instance, name))
                .orElse(CodeBlock.of("entity.$N()", name));
    }

    /** A listener's method goes through a handle if it is overloaded, since the compiler might choose another. */
    private boolean isVisible(Callback callback) {
        ExecutableElement method = callback.method();
        List<TypeElement> lineage = Lineage.of(callback.listener().orElse(entity.type()));
        List<TypeElement> inheritors = lineage.subList(lineage.indexOf(Lineage.ownerOf(method)), lineage.size());
        long namesakes = lineage.stream()
                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                .filter(other -> Signature.of(other).equals(Signature.of(method)))
                .count();
        return !method.getModifiers().contains(Modifier.PRIVATE)
                && (callback.listener().isEmpty() || namesakes == 1)
                && (method.getModifiers().contains(Modifier.PUBLIC)
                        || inheritors.stream().allMatch(owner -> Lineage.inSamePackage(owner, entity.type())));
    }

    private CodeBlock find(Callback callback) {
        ExecutableElement method = callback.method();
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "method($L, $S",
                        Literals.superclass(
                                Lineage.ownerOf(method), callback.listener().orElse(entity.type())),
                        method.getSimpleName());
        method.getParameters().forEach(parameter -> code.add(", $T.class", types.erasure(parameter.asType())));
        return code.add(")").build();
    }

    private static MethodSpec finder() {
        CodeBlock body =
                CodeBlock.of("return $L.unreflect(owner.getDeclaredMethod(name, parameters));\n", Handles.LOOKUP);
        return Handles.finder("method", MethodHandle.class, body)
                .addParameter(String.class, "name")
                .addParameter(ArrayTypeName.of(Handles.ANY_CLASS), "parameters")
                .varargs()
                .build();
    }
}
