package dev.rize.processor.loading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Follows the calls that a proxy cannot see: to private methods, through {@code super}, and into inner classes. */
final class CallGraph {
    private final List<TypeElement> lineage;
    private final List<Body> bodies;

    CallGraph(List<TypeElement> lineage, List<Body> bodies) {
        this.lineage = lineage;
        this.bodies = bodies;
    }

    /** The references that must be loaded before the body starts. */
    Set<String> loadsOf(Body body) {
        Set<String> loads = new HashSet<>(body.uses().reads());
        loads.addAll(body.uses().writes());
        body.uses().calls().forEach(call -> loads.addAll(loadsOf(body.owner(), call)));
        return loads;
    }

    /** The references that a call made in a class touches unseen. Even a plain setter counts: it may not be reached. */
    Set<String> loadsOf(TypeElement caller, Body.Call call) {
        Set<String> loads = new HashSet<>();
        Set<Body> seen = new HashSet<>();
        Deque<Body> pending = new ArrayDeque<>(callees(caller, call));
        while (!pending.isEmpty()) {
            Body callee = pending.remove();
            if (seen.add(callee)) {
                loads.addAll(callee.uses().reads());
                loads.addAll(callee.uses().writes());
                loads.addAll(callee.uses().assigns());
                callee.uses().calls().forEach(next -> pending.addAll(callees(callee.owner(), next)));
            }
        }
        return loads;
    }

    boolean isCalled(Body body) {
        return bodies.stream()
                .anyMatch(caller -> !caller.equals(body)
                        && caller.uses().calls().stream()
                                .anyMatch(call -> callees(caller.owner(), call).contains(body)));
    }

    private List<Body> callees(TypeElement caller, Body.Call call) {
        return bodies.stream()
                .filter(body -> body.answers(call))
                .filter(body -> switch (call.dispatch()) {
                    case THIS -> body.owner().equals(caller) && body.is(Modifier.PRIVATE);
                    case SUPER -> lineage.indexOf(body.owner()) < lineage.indexOf(caller) && body.isEntry();
                    case NEW -> lineage.indexOf(body.owner()) <= lineage.indexOf(caller);
                })
                .toList();
    }
}
