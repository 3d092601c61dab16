package dev.rize.processor.compiler;

import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** The problems of one class. They are held back until it is checked whole, since it may have to wait a round. */
public final class Report {
    /** The {@code @SuppressWarnings} value that silences Rize. */
    public static final String SUPPRESSION = "rize";

    private record Entry(Problem problem, Element element, String message) {}

    private final TypeElement subject;
    private final Set<String> compiled;
    private final List<Entry> entries = new ArrayList<>();

    /** Starts a report, given the qualified names of the classes that are being compiled from source. */
    public Report(TypeElement subject, Set<String> compiled) {
        this.subject = subject;
        this.compiled = compiled;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of every user's build.
    public void add(Problem problem, Element element, String format, Object... arguments) {
        if (problem.isError() || !(isSuppressed(element) || isSuppressed(subject))) {
            // An element read from a class file has no line to point at.
            Element shown = compiled.contains(classNameOf(element)) ? element : subject;
            entries.add(new Entry(problem, shown, problem.message(String.format(Locale.ROOT, format, arguments))));
        }
    }

    public boolean hasErrors() {
        return entries.stream().anyMatch(entry -> entry.problem().isError());
    }

    /** Prints what is not in {@code printed}, so that a superclass's mistake shows once and not for each entity. */
    public void print(Messager messager, Set<String> printed) {
        for (Entry entry : entries) {
            if (printed.add(classNameOf(entry.element()) + " " + entry.element() + " " + entry.message())) {
                messager.printMessage(entry.problem().severity(), entry.message(), entry.element());
            }
        }
    }

    public static boolean isSuppressed(Element element) {
        for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
            if (AnnotationUse.find(scope, SuppressWarnings.class.getName())
                    .filter(use -> use.texts("value").contains(SUPPRESSION))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** A class, field or method as messages name it. */
    public static String labelOf(Element element) {
        return element instanceof TypeElement
                ? element.getSimpleName().toString()
                : Lineage.ownerOf(element).getSimpleName() + "."
                        + (element instanceof ExecutableElement method
                                ? Signature.of(method)
                                : element.getSimpleName());
    }

    /** A type as it is written in source, without packages. */
    public static String nameOf(TypeMirror type) {
        return TypeName.get(type).toString().replaceAll("\\b(?:\\p{Ll}\\w*\\.)+", "");
    }

    private static String classNameOf(Element element) {
        TypeElement type = element instanceof TypeElement itself ? itself : Lineage.ownerOf(element);
        return type.getQualifiedName().toString();
    }
}
