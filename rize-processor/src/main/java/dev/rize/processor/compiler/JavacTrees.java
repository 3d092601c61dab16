package dev.rize.processor.compiler;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** All that needs javac's own API. Under another compiler the constructor fails, and the processor does without. */
final class JavacTrees {
    private final Trees trees;

    JavacTrees(ProcessingEnvironment environment) {
        this.trees = Trees.instance(unwrap(environment));
    }

    /** IntelliJ IDEA hands processors a wrapper that {@link Trees} refuses, and offers this way to take it off. */
    private static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
        try {
            Object unwrapped = Class.forName(
                            "org.jetbrains.jps.javac.APIWrappers",
                            true,
                            environment.getClass().getClassLoader())
                    .getMethod("unwrap", Class.class, Object.class)
                    .invoke(null, ProcessingEnvironment.class, environment);
            return unwrapped instanceof ProcessingEnvironment inner ? inner : environment;
        } catch (ReflectiveOperationException notWrapped) {
            return environment;
        }
    }

    /** The text of the file that declares a class, if the class comes from source. */
    Optional<String> sourceOf(TypeElement type) {
        TreePath path = trees.getPath(type);
        if (path == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(path.getCompilationUnit()
                    .getSourceFile()
                    .getCharContent(true)
                    .toString());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Classes inside methods are not elements yet, so their annotations can be recognised only by their spelling. */
    void reportLocalEntities(TypeElement root, String annotationPackage) {
        TreePath path = trees.getPath(root);
        if (path == null) {
            return;
        }
        Set<String> spellings = spellingsIn(path.getCompilationUnit(), annotationPackage);
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
                if (spellings.contains(annotation.getAnnotationType().toString()) && isLocal(getCurrentPath())) {
                    trees.printMessage(
                            Diagnostic.Kind.ERROR,
                            Problem.ENTITY_CLASS.message("A local or anonymous class cannot be an entity: its codec"
                                    + " cannot name it. Declare it at the top level or as a static nested class."),
                            annotation,
                            path.getCompilationUnit());
                }
                return null;
            }
        }.scan(path, null);
    }

    private static Set<String> spellingsIn(CompilationUnitTree unit, String annotationPackage) {
        Set<String> imports = unit.getImports().stream()
                .map(line -> line.getQualifiedIdentifier().toString())
                .collect(toSet());
        Set<String> spellings = new HashSet<>();
        for (String name : List.of("Key", "Entity")) {
            String qualified = annotationPackage + "." + name;
            spellings.add(qualified);
            boolean takenByAnother = imports.stream().anyMatch(line -> line.endsWith("." + name));
            if (imports.contains(qualified) || (imports.contains(annotationPackage + ".*") && !takenByAnother)) {
                spellings.add(name);
            }
        }
        return spellings;
    }

    private static boolean isLocal(TreePath path) {
        for (TreePath step = path; step.getParentPath() != null; step = step.getParentPath()) {
            if (step.getLeaf() instanceof ClassTree
                    && !(step.getParentPath().getLeaf() instanceof ClassTree)
                    && !(step.getParentPath().getLeaf() instanceof CompilationUnitTree)) {
                return true;
            }
        }
        return false;
    }
}
