package dev.rize.processor.jpa;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lombok;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.compiler.Signature;
import dev.rize.processor.compiler.SourceFiles;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Roles;
import dev.rize.processor.read.CallbackReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Checks JPA's property access in one class. Rize reads fields and calls no accessors, which means the same only if
 * each property is a field with a getter and a setter that do nothing else.
 */
final class PropertyRules {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

    private final TypeElement owner;
    private final boolean byProperty;
    private final SourceFiles sources;
    private final Report report;

    /** Starts a check, given whether the entity has its key on a getter. */
    PropertyRules(TypeElement owner, boolean keyOnGetter, SourceFiles sources, Report report) {
        this.owner = owner;
        this.byProperty = owner.getKind() != ElementKind.RECORD && isByProperty(owner, keyOnGetter);
        this.sources = sources;
        this.report = report;
    }

    private static boolean isByProperty(Element element, boolean otherwise) {
        return Jpa.ACCESS
                .useOn(element)
                .flatMap(use -> use.constant("value"))
                .map("PROPERTY"::equals)
                .orElse(otherwise);
    }

    void check() {
        List<VariableElement> fields = ElementFilter.fieldsIn(owner.getEnclosedElements());
        for (VariableElement field : fields) {
            if (!field.getModifiers().contains(Modifier.STATIC)) {
                checkField(field);
            }
        }
        if (byProperty) {
            ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                    .filter(method -> Jpa.writtenOn(method).isEmpty())
                    .forEach(this::checkHasField);
        }
    }

    private void checkField(VariableElement field) {
        Optional<ExecutableElement> getter = Accessors.getterOf(field);
        boolean property = isByProperty(field, byProperty);
        Optional<? extends Element> ignored = property ? Optional.of(field) : getter;
        if (ignored.stream().anyMatch(it -> Jpa.writtenOn(it).stream().anyMatch(use -> matters(use, field, getter)))) {
            refuse(
                    ignored.get(),
                    "has annotations that JPA does not read, since it reaches this class through its "
                            + (property ? "getters. Move them to the getter." : "fields. Move them to the field."));
        } else if (property && Roles.isMapped(field)) {
            checkAccessors(field, getter);
        }
    }

    /** A {@code @Transient} that JPA does not read is harmless if the field is left out anyway. */
    private static boolean matters(AnnotationUse use, VariableElement field, Optional<ExecutableElement> getter) {
        if (!use.simpleName().equals("Transient")) {
            return !CallbackReader.isLifecycle(use);
        }
        return getter.isPresent()
                && !field.getModifiers().contains(Modifier.TRANSIENT)
                && Jpa.TRANSIENT.usesOn(field).size() == 1;
    }

    private void checkAccessors(VariableElement field, Optional<ExecutableElement> getter) {
        String name = field.getSimpleName().toString();
        Optional<ExecutableElement> setter =
                Accessors.declared(owner, new Signature(Accessors.prefixed("set", name), 1));
        if (getter.isEmpty() && !Lombok.hasAny(owner, "Getter", "Data") && !Lombok.hasAny(field, "Getter")) {
            refuse(field, "has no getter, so JPA would not store it and Rize would. Add one, or mark it transient.");
            return;
        }
        Optional<TypeDeclaration<?>> source = sources.declarationOf(owner);
        if (source.isEmpty()) {
            report.add(
                    Problem.NO_SOURCE,
                    owner,
                    "Rize cannot read the source of %s, whose fields it uses where JPA would call accessors. Make sure"
                            + " that those only get and set, then add @SuppressWarnings(\"rize\") to the entity.",
                    owner.getSimpleName());
            return;
        }
        Stream.concat(getter.stream(), setter.stream())
                .filter(accessor -> !isPlain(source.get(), accessor, name))
                .forEach(accessor -> refuse(
                        accessor,
                        "does more than get or set " + name + ", and Rize would not call it. Move that work to a"
                                + " converter or a callback, or move the annotations to the fields."));
    }

    /** An accessor that is not in the source is Lombok's. */
    private static boolean isPlain(TypeDeclaration<?> source, ExecutableElement accessor, String field) {
        return source.getMethodsByName(accessor.getSimpleName().toString()).stream()
                .filter(method -> method.getParameters().size()
                        == accessor.getParameters().size())
                .allMatch(method -> isPlain(method, field));
    }

    private static boolean isPlain(MethodDeclaration method, String field) {
        String code = method.getBody().stream()
                .flatMap(body -> body.getStatements().stream())
                .map(statement -> statement.clone().removeComment().toString())
                .collect(Collectors.joining())
                .replace("return this;", "");
        if (method.getParameters().isEmpty()) {
            return code.equals("return " + field + ";") || code.equals("return this." + field + ";");
        }
        String assignment = field + " = " + method.getParameter(0).getNameAsString() + ";";
        return code.equals(assignment) || code.equals("this." + assignment);
    }

    private void checkHasField(ExecutableElement method) {
        Matcher name = GETTER.matcher(method.getSimpleName());
        if (name.matches()
                && method.getParameters().isEmpty()
                && Accessors.declared(owner, new Signature("set" + name.group(1), 1))
                        .isPresent()
                && Roles.mappedFieldsOf(owner).stream()
                        .noneMatch(field -> Accessors.prefixed(
                                        "", field.getSimpleName().toString())
                                .equals(name.group(1)))) {
            refuse(
                    method,
                    "is a property without a field of its name, and Rize stores fields. Add the field, or mark"
                            + " the getter @Transient.");
        }
    }

    private void refuse(Element element, String predicate) {
        report.add(Problem.JPA, element, "%s %s", Report.labelOf(element), predicate);
    }
}
