package dev.rize.context;

import dev.rize.error.QueryException;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.query.tree.Term;
import dev.rize.spi.Proxied;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The paths of navigations to load with each result. Immutable. */
final class Includes {

    private final List<List<Navigator>> paths;

    private Includes(List<List<Navigator>> paths) {
        this.paths = paths;
    }

    static Includes of(EntityType root, List<Term.Path> names) {
        List<List<Navigator>> paths = new ArrayList<>(names.size());
        for (Term.Path each : names) {
            List<Navigator> path = new ArrayList<>();
            EntityType type = root;
            for (String name : each.names()) {
                Navigator step = type.navigations().named(name);
                if (step == null) {
                    throw new QueryException(
                            type.name() + " has no navigation " + name
                                    + ". Use the navigations of its generated metamodel, and rebuild the project if that is out of date.");
                }
                path.add(step);
                type = step.target();
            }
            paths.add(path);
        }
        return new Includes(paths);
    }

    List<List<Navigator>> paths() {
        return paths;
    }

    void load(Session session, Object entity, View view) {
        for (int i = 0; i < paths.size(); i++) {
            Collection<Object> level = List.of(entity);
            for (Navigator step : paths.get(i)) {
                Collection<Object> next = Identities.newSet();
                for (Object owner : level) {
                    follow(session, owner, step, view, next);
                }
                level = next;
            }
        }
    }

    private static void follow(Session session, Object owner, Navigator step, View view, Collection<Object> next) {
        if (!(step instanceof ToMany)
                && owner instanceof Proxied proxy
                && proxy.rize$loader() instanceof Entry entry
                && entry.session == session) {
            session.loader.load(entry, step, view);
        }
        Object field = step.get(owner);
        Members members = Members.of(field);
        if (members != null) {
            if (members.owner().session == session) {
                members.load(view);
            }
            next.addAll(members.held());
        } else if (field != null) {
            next.addAll(step instanceof ToMany ? (Collection<?>) field : List.of(field));
        }
    }
}
