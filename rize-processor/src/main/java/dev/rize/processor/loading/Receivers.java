package dev.rize.processor.loading;

import static java.util.stream.Collectors.toSet;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import dev.rize.processor.model.Entity;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells whose member an expression such as {@code x.order} names, from declarations alone. */
final class Receivers {
    enum Receiver {
        THIS,
        SUPER,
        /** Another object of the entity's class, which may be a proxy. */
        PEER,
        /** An object whose class the declarations do not show. */
        UNKNOWN,
        /** An object of another class, or one just made with {@code new} and so no proxy. */
        UNRELATED
    }

    private final TypeDeclaration<?> declaration;
    private final Set<String> classNames;
    private final Map<String, Receiver> fields = new HashMap<>();

    Receivers(Entity entity, TypeDeclaration<?> declaration) {
        this.declaration = declaration;
        this.classNames = entity.lineage().stream()
                .map(type -> type.getSimpleName().toString())
                .collect(toSet());
        for (TypeElement owner : entity.lineage()) {
            for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
                fields.put(field.getSimpleName().toString(), ofType(field.asType(), entity));
            }
        }
    }

    /** Whether the node declares the entity or one of its superclasses. */
    boolean isInLineage(Node node) {
        return node instanceof TypeDeclaration<?> type && classNames.contains(type.getNameAsString());
    }

    Receiver of(Expression scope) {
        if (scope instanceof EnclosedExpr enclosed) {
            return of(enclosed.getInner());
        } else if (scope instanceof CastExpr cast) {
            return of(cast.getExpression()) == Receiver.THIS ? Receiver.THIS : ofType(cast.getType());
        } else if (scope instanceof ThisExpr self) {
            return isOurs(self, self.getTypeName().map(name -> name.getIdentifier()))
                    ? Receiver.THIS
                    : Receiver.UNRELATED;
        } else if (scope instanceof SuperExpr base) {
            return isOurs(base, base.getTypeName().map(name -> name.getIdentifier()))
                    ? Receiver.SUPER
                    : Receiver.UNRELATED;
        } else if (scope instanceof NameExpr name) {
            return Scopes.resolve(name, declaration)
                    .map(this::ofVariable)
                    .orElseGet(() -> ofFieldOrClass(name.getNameAsString()));
        } else if (scope instanceof FieldAccessExpr access) {
            Receiver holder = of(access.getScope());
            return holder == Receiver.UNKNOWN || holder == Receiver.UNRELATED
                    ? holder
                    : ofFieldOrClass(access.getNameAsString());
        }
        return scope instanceof ObjectCreationExpr ? Receiver.UNRELATED : Receiver.UNKNOWN;
    }

    private boolean isOurs(Node keyword, Optional<String> qualifier) {
        if (qualifier.isPresent()) {
            return qualifier.get().equals(declaration.getNameAsString());
        }
        return Stream.concat(Stream.of(keyword), Scopes.ancestorsOf(keyword).stream())
                .filter(node -> node instanceof BodyDeclaration<?>)
                .findFirst()
                .flatMap(Node::getParentNode)
                .filter(type -> Scopes.same(type, declaration))
                .isPresent();
    }

    private Receiver ofVariable(Scopes.Variable variable) {
        Optional<Expression> initializer = variable.initializer().filter(unused -> !variable.isField());
        if (initializer.filter(Expression::isObjectCreationExpr).isPresent()) {
            return Receiver.UNRELATED;
        }
        if (variable.type().isVarType() && initializer.orElse(null) instanceof CastExpr cast) {
            return ofType(cast.getType());
        }
        return ofType(variable.type());
    }

    /** A class is a receiver in a method reference such as {@code Line::label}. */
    private Receiver ofFieldOrClass(String name) {
        return fields.getOrDefault(name, classNames.contains(name) ? Receiver.PEER : Receiver.UNRELATED);
    }

    private Receiver ofType(Type type) {
        if (type instanceof ClassOrInterfaceType named) {
            return classNames.contains(named.getNameAsString()) ? Receiver.PEER : Receiver.UNRELATED;
        }
        return type.isVarType() || type.isUnknownType() ? Receiver.UNKNOWN : Receiver.UNRELATED;
    }

    private static Receiver ofType(TypeMirror type, Entity entity) {
        if (type.getKind() == TypeKind.DECLARED) {
            return entity.lineage().contains((TypeElement) ((DeclaredType) type).asElement())
                    ? Receiver.PEER
                    : Receiver.UNRELATED;
        }
        return type.getKind() == TypeKind.TYPEVAR ? Receiver.UNKNOWN : Receiver.UNRELATED;
    }
}
