package dev.rize.processor.check;

import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Callback;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.read.CallbackReader;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Checks that the codec can call each callback, and create each listener. */
public final class CallbackRules {
    private final Entity entity;
    private final Constructors constructors;
    private final Types types;
    private final Report report;

    public CallbackRules(Entity entity, Constructors constructors, Types types, Report report) {
        this.entity = entity;
        this.constructors = constructors;
        this.types = types;
        this.report = report;
    }

    public void check() {
        CallbackReader.listenersOf(entity.type()).forEach(this::checkListener);
        for (Callback callback : entity.callbacks()) {
            faultOf(callback).ifPresent(fault -> refuse(callback.method(), fault));
        }
        entity.embedded().stream()
                .flatMap(embedded -> Lineage.of(embedded.declaration()).stream())
                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                .filter(Mapping.CALLBACK::isOn)
                .forEach(method -> refuse(method, "it belongs to an embedded value. Call it from one of the entity."));
    }

    private void checkListener(TypeElement listener) {
        if (!Lineage.isVisibleBeside(listener, entity.type())
                || !constructors.isCallableBeside(listener, entity.type())) {
            report.add(
                    Problem.CONSTRUCTOR,
                    entity.type(),
                    "The codec of %s cannot create its listener %s, and injects nothing. Make it a public, concrete"
                            + " class with a public constructor without parameters.",
                    entity.name(),
                    listener.getSimpleName());
        }
    }

    private Optional<String> faultOf(Callback callback) {
        ExecutableElement method = callback.method();
        String fault = null;
        if (method.getModifiers().contains(Modifier.STATIC)) {
            fault = "it is static. Make it an instance method.";
        } else if (callback.listener().isEmpty() && !method.getParameters().isEmpty()) {
            fault = "it has parameters. Remove them.";
        } else if (callback.listener().isPresent()
                && !takesEntity(callback.listener().get(), method)) {
            fault = "a listener's method takes the entity and nothing else. Give it one parameter of type Object or "
                    + entity.name() + ".";
        } else if (constructors.throwsChecked(method)) {
            fault = "it declares a checked exception. Remove the throws clause.";
        } else if (entity.isRecord() && callback.moment().equals("BEFORE_LOAD")) {
            fault = "a record does not exist before it is loaded. Use AFTER_LOAD, or its constructor.";
        }
        return Optional.ofNullable(fault);
    }

    private boolean takesEntity(TypeElement listener, ExecutableElement method) {
        List<? extends TypeMirror> parameters =
                ((ExecutableType) types.asMemberOf((DeclaredType) listener.asType(), method)).getParameterTypes();
        return parameters.size() == 1 && types.isAssignable(entity.type().asType(), types.erasure(parameters.get(0)));
    }

    private void refuse(ExecutableElement method, String fault) {
        report.add(Problem.CALLBACK, method, "%s cannot be a callback: %s", Report.labelOf(method), fault);
    }
}
