package dev.rize.context;

import java.util.Set;

/**
 * Counts the additions to an unloaded collection that are not among its stored members. Until it is loaded or saved the
 * collection only grows, so each addition is looked at once.
 */
final class Newcomers {
    private final Set<Object> found = Identities.newSet();
    private int examined;

    int countIn(Members members) {
        for (; examined < members.held().size(); examined++) {
            Object added = members.held().get(examined);
            if (!members.owner().session.members.isMember(members, added)) {
                found.add(added);
            }
        }
        return found.size();
    }
}
