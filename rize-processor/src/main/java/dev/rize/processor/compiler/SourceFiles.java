package dev.rize.processor.compiler;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.StandardLocation;

/** Finds and parses the source of classes, for the method bodies that the processor API hides. It lasts one round. */
public final class SourceFiles {
    private final Filer filer;
    private final Optional<JavacTrees> javac;
    private final Map<TypeElement, Optional<CompilationUnit>> units = new HashMap<>();
    private final Map<String, Optional<CompilationUnit>> parsed = new HashMap<>();

    public SourceFiles(ProcessingEnvironment environment) {
        this.filer = environment.getFiler();
        this.javac = javacOf(environment);
    }

    private static Optional<JavacTrees> javacOf(ProcessingEnvironment environment) {
        try {
            return Optional.of(new JavacTrees(environment));
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return Optional.empty();
        }
    }

    public void reportLocalEntities(TypeElement root, String annotationPackage) {
        javac.ifPresent(trees -> trees.reportLocalEntities(root, annotationPackage));
    }

    /** The class's source, unless it is out of reach or JavaParser cannot make sense of it. */
    public Optional<TypeDeclaration<?>> declarationOf(TypeElement type) {
        List<TypeElement> nesting = Lineage.nestingOf(type);
        Optional<? extends Node> scope = units.computeIfAbsent(nesting.get(0), this::unitOf);
        for (TypeElement step : nesting) {
            scope = scope.flatMap(outer -> outer.getChildNodes().stream()
                    .filter(child -> child instanceof TypeDeclaration<?> declaration
                            && step.getSimpleName().contentEquals(declaration.getNameAsString()))
                    .findFirst());
        }
        return scope.map(node -> (TypeDeclaration<?>) node);
    }

    /** Whether the source shows a field to have no initializer. */
    boolean lacksInitializer(VariableElement field) {
        return declarationOf(Lineage.ownerOf(field)).stream()
                .flatMap(type -> type.getFields().stream())
                .flatMap(declaration -> declaration.getVariables().stream())
                .anyMatch(variable -> field.getSimpleName().contentEquals(variable.getNameAsString())
                        && variable.getInitializer().isEmpty());
    }

    private Optional<CompilationUnit> unitOf(TypeElement topLevel) {
        return javac.flatMap(trees -> trees.sourceOf(topLevel))
                .or(() -> fromSourcePath(topLevel))
                .flatMap(text -> parsed.computeIfAbsent(text, SourceFiles::parse));
    }

    private Optional<String> fromSourcePath(TypeElement topLevel) {
        try {
            return Optional.of(filer.getResource(
                            StandardLocation.SOURCE_PATH,
                            Lineage.packageOf(topLevel).getQualifiedName(),
                            topLevel.getSimpleName() + ".java")
                    .getCharContent(true)
                    .toString());
        } catch (IOException | RuntimeException absent) {
            // Compilers differ in what they throw when there is no source path.
            return Optional.empty();
        }
    }

    private static Optional<CompilationUnit> parse(String text) {
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
                .setPreprocessUnicodeEscapes(true)
                .setAttributeComments(false);
        // JavaParser's own validation is ignored: the compiler is the judge, and a whole tree is all that is needed.
        Optional<CompilationUnit> unit = new JavaParser(configuration)
                .parse(text)
                .getResult()
                .filter(tree -> tree.stream().allMatch(node -> node.getParsed() == Node.Parsedness.PARSED));
        unit.ifPresent(tree -> tree.findAll(MethodReferenceExpr.class).forEach(SourceFiles::readScopeAsVariable));
        return unit;
    }

    /** JavaParser takes the {@code order} of {@code order::total} for a type. */
    private static void readScopeAsVariable(MethodReferenceExpr reference) {
        if (reference.getScope() instanceof TypeExpr scope && scope.getType() instanceof ClassOrInterfaceType type) {
            reference.setScope(asExpression(type));
        }
    }

    private static Expression asExpression(ClassOrInterfaceType type) {
        Expression expression = type.getScope()
                .<Expression>map(scope -> new FieldAccessExpr(asExpression(scope), type.getNameAsString()))
                .orElseGet(() -> new NameExpr(type.getNameAsString()));
        type.getRange().ifPresent(expression::setRange);
        return expression;
    }
}
