package dev.rize.processor.loading;

import static java.util.stream.Collectors.toSet;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.loading.Receivers.Receiver;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Member;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads the source of one class of an entity's lineage, and notes what each of its members does to the references. */
final class SourceScanner {
    /**
     * A use of another object's field, or a call on another object that may turn out to be to a private method.
     *
     * @param element the member that holds it, unless it is elsewhere in the file
     */
    record ForeignUse(TypeElement owner, Optional<Element> element, Node node, String name, Optional<Body.Call> call) {
        String text() {
            return node.toString();
        }

        int line() {
            return node.getBegin().map(position -> position.line).orElse(0);
        }
    }

    private final TypeElement owner;
    private final TypeDeclaration<?> declaration;
    private final Set<String> references;
    private final Receivers receivers;
    private final List<Body> bodies = new ArrayList<>();
    private final List<ForeignUse> foreignUses = new ArrayList<>();

    SourceScanner(Entity entity, TypeElement owner, TypeDeclaration<?> declaration, List<Member.Reference> visible) {
        this.owner = owner;
        this.declaration = declaration;
        this.references = visible.stream().map(Member::name).collect(toSet());
        this.receivers = new Receivers(entity, declaration);
        DeclaredBodies declared = new DeclaredBodies(owner);
        for (BodyDeclaration<?> member : declaration.getMembers()) {
            if (!receivers.isInLineage(member)) {
                Body body = declared.next(member);
                scan(member, body);
                if (!body.is(Modifier.STATIC)) {
                    bodies.add(body);
                }
            }
        }
        scanRestOfFile(declaration.findRootNode());
    }

    List<Body> bodies() {
        return bodies;
    }

    List<ForeignUse> foreignUses() {
        return foreignUses;
    }

    private void scan(BodyDeclaration<?> member, Body body) {
        Optional<Element> element = Optional.of(body.element());
        member.walk(node -> {
            // What a constructor does itself is over before the object has a row.
            boolean counts = body.role() != Body.Role.DEFERRED || runsLater(node, member);
            Body.Uses uses = counts ? body.uses() : new Body.Uses();
            fieldAt(node).ifPresent(field -> noteField((Expression) node, field, member, uses));
            callAt(node).ifPresent(uses.calls()::add);
            foreignUseAt(node, element, EnumSet.of(Receiver.PEER, Receiver.UNKNOWN));
        });
    }

    /** The classes around and beside a nested entity can reach its private fields too. */
    private void scanRestOfFile(Node node) {
        if (!receivers.isInLineage(node)) {
            foreignUseAt(node, Optional.empty(), EnumSet.of(Receiver.PEER));
            node.getChildNodes().forEach(this::scanRestOfFile);
        }
    }

    private void noteField(Expression use, String field, BodyDeclaration<?> member, Body.Uses uses) {
        if (!(use.getParentNode().orElse(null) instanceof AssignExpr assignment
                && Scopes.same(assignment.getTarget(), use))) {
            uses.reads().add(field);
        } else if (opens(member, assignment)) {
            uses.assigns().add(field);
        } else {
            uses.writes().add(field);
        }
    }

    /** Whether only assignments that cannot throw lie between the start of a method and the end of this one. */
    private boolean opens(BodyDeclaration<?> member, AssignExpr assignment) {
        return member instanceof MethodDeclaration method
                && method.getBody().stream()
                        .flatMap(block -> block.getStatements().stream())
                        .takeWhile(statement -> statement instanceof ExpressionStmt plain
                                && plain.getExpression() instanceof AssignExpr step
                                && fieldAt(step.getTarget()).isPresent()
                                && (step.getValue().isNameExpr()
                                        || step.getValue().isNullLiteralExpr()))
                        .anyMatch(statement ->
                                Scopes.same(statement.asExpressionStmt().getExpression(), assignment));
    }

    /** The reference of this object that a node names. */
    private Optional<String> fieldAt(Node node) {
        if (node instanceof NameExpr name
                && references.contains(name.getNameAsString())
                && Scopes.resolve(name, declaration).isEmpty()) {
            return Optional.of(name.getNameAsString());
        }
        if (node instanceof FieldAccessExpr access
                && references.contains(access.getNameAsString())
                && dispatchOn(access.getScope()).isPresent()) {
            return Optional.of(access.getNameAsString());
        }
        return Optional.empty();
    }

    /** The call on this object, or the creation of a class that may be an inner one, that a node makes. */
    private Optional<Body.Call> callAt(Node node) {
        if (node instanceof MethodCallExpr call) {
            return call.getScope()
                    .map(this::dispatchOn)
                    .orElse(Optional.of(Body.Dispatch.THIS))
                    .map(dispatch -> callOf(call, dispatch));
        }
        if (node instanceof MethodReferenceExpr reference) {
            if (reference.getIdentifier().equals("new") && reference.getScope() instanceof NameExpr type) {
                return Optional.of(new Body.Call(Body.Dispatch.NEW, type.getNameAsString(), Optional.empty()));
            }
            return dispatchOn(reference.getScope()).map(dispatch -> callOf(reference, dispatch));
        }
        if (node instanceof ClassOrInterfaceType type
                && type.getParentNode()
                        .filter(parent ->
                                parent instanceof ObjectCreationExpr || parent instanceof ClassOrInterfaceDeclaration)
                        .isPresent()) {
            return Optional.of(new Body.Call(Body.Dispatch.NEW, type.getNameAsString(), Optional.empty()));
        }
        return Optional.empty();
    }

    private void foreignUseAt(Node node, Optional<Element> element, Set<Receiver> suspects) {
        ForeignUse use = null;
        if (node instanceof FieldAccessExpr access
                && references.contains(access.getNameAsString())
                && suspects.contains(receivers.of(access.getScope()))) {
            use = new ForeignUse(owner, element, node, access.getNameAsString(), Optional.empty());
        } else if (node instanceof MethodCallExpr call
                && call.getScope().map(receivers::of).equals(Optional.of(Receiver.PEER))) {
            use = new ForeignUse(
                    owner, element, node, call.getNameAsString(), Optional.of(callOf(call, Body.Dispatch.THIS)));
        } else if (node instanceof MethodReferenceExpr method && receivers.of(method.getScope()) == Receiver.PEER) {
            use = new ForeignUse(
                    owner, element, node, method.getIdentifier(), Optional.of(callOf(method, Body.Dispatch.THIS)));
        }
        if (use != null && !isSuppressed(node)) {
            foreignUses.add(use);
        }
    }

    private Optional<Body.Dispatch> dispatchOn(Expression scope) {
        return switch (receivers.of(scope)) {
            case THIS -> Optional.of(Body.Dispatch.THIS);
            case SUPER -> Optional.of(Body.Dispatch.SUPER);
            case PEER, UNKNOWN, UNRELATED -> Optional.empty();
        };
    }

    private static Body.Call callOf(MethodCallExpr call, Body.Dispatch dispatch) {
        return new Body.Call(
                dispatch,
                call.getNameAsString(),
                Optional.of(call.getArguments().size()));
    }

    private static Body.Call callOf(MethodReferenceExpr reference, Body.Dispatch dispatch) {
        return new Body.Call(dispatch, reference.getIdentifier(), Optional.empty());
    }

    private static boolean runsLater(Node node, BodyDeclaration<?> member) {
        return node instanceof MethodReferenceExpr
                || node instanceof ClassOrInterfaceType
                || Scopes.ancestorsOf(node).stream()
                        .takeWhile(ancestor -> !Scopes.same(ancestor, member))
                        .anyMatch(ancestor -> ancestor instanceof LambdaExpr || ancestor instanceof MethodDeclaration);
    }

    /** Covers the places that are no element of the entity: local variables, and other classes in its file. */
    private static boolean isSuppressed(Node node) {
        return Scopes.ancestorsOf(node).stream()
                .flatMap(ancestor -> ancestor instanceof NodeWithAnnotations<?> annotated
                        ? annotated.getAnnotationByName("SuppressWarnings").stream()
                        : Stream.empty())
                .flatMap(annotation -> annotation.findAll(StringLiteralExpr.class).stream())
                .anyMatch(literal -> literal.getValue().equals(Report.SUPPRESSION));
    }
}
