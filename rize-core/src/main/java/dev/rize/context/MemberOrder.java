package dev.rize.context;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.KeyWriter;
import dev.rize.mapping.ToMany;
import dev.rize.query.run.Execution;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.text.SortParser;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Term;
import dev.rize.spi.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The order of the members of a collection: the one that its class asks for, or the one that they were put in. */
final class MemberOrder {
    private MemberOrder() {}

    /** Sorts by the order that queries use. */
    static void sort(ToMany collection, List<Object> members) {
        Shape shape = collection.target().shape();
        List<Comparator<Object>> order = new ArrayList<>();
        for (Order step : Execution.untied(shape, SortParser.parse(shape, collection.orderBy()))) {
            IdentityHashMap<Object, byte[]> keys = new IdentityHashMap<>();
            members.forEach(member -> keys.put(member, keyOf(new Scope(shape), step.term(), member)));
            Comparator<Object> ascending = (a, b) -> Arrays.compareUnsigned(keys.get(a), keys.get(b));
            order.add(step.descending() ? ascending.reversed() : ascending);
        }
        members.sort(order.stream().reduce(Comparator::thenComparing).orElseThrow());
    }

    private static byte[] keyOf(Scope root, Term term, Object member) {
        var path = (Term.Path) (term instanceof Term.Folded folded ? folded.text() : term);
        ValueType<?> type = root.typeOf(path);
        Object value = JavaValues.toStored(type, root.read(member, path));
        return KeyWriter.of(
                JavaValues.storedType(type),
                term instanceof Term.Folded && value instanceof String text ? CaseFold.of(text) : value);
    }

    /** Whether the members that stay are still first, and in their order, so that new ones need only be appended. */
    static boolean beginsWithKept(Object[] now, Object[] loaded, Set<Object> kept) {
        int at = 0;
        for (Object member : loaded) {
            if (kept.contains(member) && (at == now.length || now[at++] != member)) {
                return false;
            }
        }
        return true;
    }
}
