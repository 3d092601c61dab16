package dev.rize.processor.loading;

import static java.util.stream.Collectors.toSet;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.Signature;
import dev.rize.processor.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Pairs the members of a class's source with the compiler's elements, which come in the same order. */
final class DeclaredBodies {
    private final TypeElement owner;
    private final List<Element> unpaired;

    DeclaredBodies(TypeElement owner) {
        this.owner = owner;
        this.unpaired = new ArrayList<>(owner.getEnclosedElements());
    }

    /** The body of the next member, with no uses yet. */
    Body next(BodyDeclaration<?> member) {
        Set<Modifier> modifiers = modifiersOf(member);
        if (member instanceof MethodDeclaration method) {
            Signature signature = new Signature(
                    method.getNameAsString(), method.getParameters().size());
            Element element = take(it -> it instanceof ExecutableElement candidate
                    && Signature.of(candidate).equals(signature));
            return Body.method(owner, element, signature, modifiers);
        }
        Body.Role role = Body.Role.DEFERRED;
        Element element = owner;
        if (member instanceof TypeDeclaration<?> type) {
            role = Body.Role.INNER_CLASS;
            element = take(it -> it instanceof TypeElement && it.getSimpleName().contentEquals(type.getNameAsString()));
            modifiers = element.getModifiers();
        } else if (member instanceof FieldDeclaration field) {
            String name = field.getVariable(0).getNameAsString();
            element = take(
                    it -> it instanceof VariableElement && it.getSimpleName().contentEquals(name));
        } else if (member.isConstructorDeclaration()) {
            element = take(it -> it.getKind() == ElementKind.CONSTRUCTOR);
        }
        Signature signature = new Signature(
                role == Body.Role.INNER_CLASS ? element.getSimpleName().toString() : "", 0);
        return new Body(role, owner, element, signature, modifiers, new Body.Uses());
    }

    private Element take(Predicate<Element> matches) {
        Optional<Element> found = unpaired.stream().filter(matches).findFirst();
        found.ifPresent(unpaired::remove);
        return found.orElse(owner);
    }

    private static Set<Modifier> modifiersOf(BodyDeclaration<?> member) {
        if (member instanceof NodeWithModifiers<?> modified) {
            return modified.getModifiers().stream()
                    .map(modifier -> modifier.getKeyword().asString())
                    .flatMap(keyword -> Stream.of(Modifier.values())
                            .filter(it -> it.toString().equals(keyword)))
                    .collect(toSet());
        }
        return Set.of();
    }

    /** The methods of a class without source, judged by their names. A setter may do anything, so it loads. */
    static List<Body> guessed(TypeElement owner, List<Member.Reference> references) {
        List<Body> bodies = new ArrayList<>();
        for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
            Body body = Body.method(owner, method, Signature.of(method), method.getModifiers());
            for (Member.Reference reference : references) {
                if (Accessors.getters(reference.name()).contains(body.signature())) {
                    body.uses().reads().add(reference.name());
                } else if (Accessors.setters(reference.name()).contains(body.signature())) {
                    body.uses().writes().add(reference.name());
                }
            }
            bodies.add(body);
        }
        return bodies;
    }
}
