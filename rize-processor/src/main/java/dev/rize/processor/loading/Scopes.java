package dev.rize.processor.loading;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithParameters;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the local variable, parameter or nested class's field that a name stands for. Where it misses one, the name is
 * taken for the entity's field, which costs a needless load and never a wrong value.
 */
final class Scopes {
    record Variable(String name, Type type, Optional<Expression> initializer, boolean isField) {}

    private Scopes() {}

    /** The declaration in scope at the name, looking no further out than the members of {@code limit}. */
    static Optional<Variable> resolve(NameExpr name, Node limit) {
        Node child = name;
        for (Node parent : ancestorsOf(name)) {
            if (same(parent, limit)) {
                break;
            }
            Optional<Variable> found = declaredBy(parent, child)
                    .filter(variable -> variable.name().equals(name.getNameAsString()))
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
            child = parent;
        }
        return Optional.empty();
    }

    /** The nodes around a node, the nearest first. */
    static List<Node> ancestorsOf(Node node) {
        List<Node> ancestors = new ArrayList<>();
        for (Optional<Node> next = node.getParentNode();
                next.isPresent();
                next = next.get().getParentNode()) {
            ancestors.add(next.get());
        }
        return ancestors;
    }

    /** Nodes are equal when they look alike, which says nothing about where they are. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(Node one, Node other) {
        return one == other;
    }

    /** The variables that a node brings into scope for one of its children. */
    private static Stream<Variable> declaredBy(Node parent, Node child) {
        if (parent instanceof TypeDeclaration<?> type) {
            return Stream.concat(fieldsOf(type.getMembers()), parametersOf(parent));
        } else if (parent instanceof ObjectCreationExpr creation && child instanceof BodyDeclaration<?>) {
            return creation.getAnonymousClassBody().stream().flatMap(Scopes::fieldsOf);
        } else if (parent instanceof BlockStmt block) {
            return before(child, block.getStatements()).flatMap(Scopes::leftBehindBy);
        } else if (parent instanceof SwitchEntry entry) {
            return Stream.concat(
                    before(child, entry.getStatements()).flatMap(Scopes::leftBehindBy),
                    entry.getLabels().stream().flatMap(Scopes::bindingsOf));
        } else if (parent instanceof VariableDeclarationExpr declaration) {
            return Stream.concat(before(child, declaration.getVariables()), Stream.of(child))
                    .flatMap(node -> node instanceof VariableDeclarator it ? Stream.of(of(it, false)) : Stream.empty());
        } else if (parent instanceof ForStmt loop) {
            return before(child, loop.getInitialization()).flatMap(Scopes::localsOf);
        } else if (parent instanceof ForEachStmt loop && same(child, loop.getBody())) {
            return localsOf(loop.getVariable());
        } else if (parent instanceof TryStmt attempt
                && (child instanceof Expression || same(child, attempt.getTryBlock()))) {
            return before(child, attempt.getResources()).flatMap(Scopes::localsOf);
        } else if (parent instanceof CatchClause handler) {
            return Stream.of(of(handler.getParameter()));
        }
        return Stream.concat(parametersOf(parent), matchedFor(parent, child));
    }

    /** The pattern variables that a condition hands to the branch or operand that it guards. */
    private static Stream<Variable> matchedFor(Node parent, Node child) {
        if (parent instanceof IfStmt branch && !same(child, branch.getCondition())) {
            return matched(branch.getCondition(), same(child, branch.getThenStmt()));
        } else if (parent instanceof ConditionalExpr choice && !same(child, choice.getCondition())) {
            return matched(choice.getCondition(), same(child, choice.getThenExpr()));
        } else if (parent instanceof WhileStmt loop && same(child, loop.getBody())) {
            return matched(loop.getCondition(), true);
        } else if (parent instanceof BinaryExpr binary && same(child, binary.getRight())) {
            boolean and = binary.getOperator() == BinaryExpr.Operator.AND;
            return and || binary.getOperator() == BinaryExpr.Operator.OR
                    ? matched(binary.getLeft(), and)
                    : Stream.empty();
        }
        return Stream.empty();
    }

    /** The pattern variables that are bound when a condition has the given outcome. */
    private static Stream<Variable> matched(Expression condition, boolean outcome) {
        if (condition instanceof EnclosedExpr enclosed) {
            return matched(enclosed.getInner(), outcome);
        } else if (condition instanceof UnaryExpr not && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return matched(not.getExpression(), !outcome);
        } else if (condition instanceof BinaryExpr binary
                && binary.getOperator() == (outcome ? BinaryExpr.Operator.AND : BinaryExpr.Operator.OR)) {
            return Stream.concat(matched(binary.getLeft(), outcome), matched(binary.getRight(), outcome));
        } else if (condition instanceof InstanceOfExpr test && outcome) {
            return test.getPattern().stream().flatMap(Scopes::bindingsOf);
        }
        return Stream.empty();
    }

    /** The variables that stay in scope after a statement. */
    private static Stream<Variable> leftBehindBy(Statement statement) {
        if (statement instanceof ExpressionStmt expression) {
            return localsOf(expression.getExpression());
        }
        if (statement instanceof IfStmt guard && guard.getElseStmt().isEmpty() && leaves(guard.getThenStmt())) {
            return matched(guard.getCondition(), false);
        }
        return Stream.empty();
    }

    private static boolean leaves(Statement statement) {
        if (statement instanceof BlockStmt block) {
            return block.getStatements().getLast().filter(Scopes::leaves).isPresent();
        }
        return statement.isReturnStmt() || statement.isThrowStmt() || statement.isContinueStmt();
    }

    private static <N extends Node> Stream<N> before(Node child, List<N> siblings) {
        return siblings.stream().takeWhile(sibling -> !same(sibling, child));
    }

    private static Stream<Variable> bindingsOf(Expression pattern) {
        return pattern.findAll(TypePatternExpr.class).stream()
                .map(it -> new Variable(it.getNameAsString(), it.getType(), Optional.empty(), false));
    }

    private static Stream<Variable> localsOf(Expression expression) {
        return expression instanceof VariableDeclarationExpr declaration
                ? declaration.getVariables().stream().map(variable -> of(variable, false))
                : Stream.empty();
    }

    private static Stream<Variable> fieldsOf(List<BodyDeclaration<?>> members) {
        return members.stream()
                .flatMap(member ->
                        member instanceof FieldDeclaration field ? field.getVariables().stream() : Stream.empty())
                .map(variable -> of(variable, true));
    }

    private static Stream<Variable> parametersOf(Node node) {
        return node instanceof NodeWithParameters<?> callable
                ? callable.getParameters().stream().map(Scopes::of)
                : Stream.empty();
    }

    private static Variable of(VariableDeclarator variable, boolean isField) {
        return new Variable(variable.getNameAsString(), variable.getType(), variable.getInitializer(), isField);
    }

    private static Variable of(Parameter parameter) {
        return new Variable(parameter.getNameAsString(), parameter.getType(), Optional.empty(), false);
    }
}
