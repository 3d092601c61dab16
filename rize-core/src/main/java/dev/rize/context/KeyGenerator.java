package dev.rize.context;

import dev.rize.mapping.EntityType;
import dev.rize.mapping.Model;
import dev.rize.spi.Kind;
import dev.rize.table.OrderedUuids;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives new rows their generated keys, in the order of adding. */
final class KeyGenerator {

    private KeyGenerator() {}

    /** The numeric keys that one table needs. */
    private static final class Demand {
        int count;
        long highestGiven;
        long next;
    }

    static void assign(List<EntryChange> added, Model model, TableWriter writer) {
        Map<EntityType, Demand> demands = new HashMap<>();
        for (EntryChange change : added) {
            EntityType type = change.entry.type;
            if (type.generated() == Table.NONE) {
                continue;
            }
            Demand demand = demands.get(type.root());
            if (demand == null) {
                demand = new Demand();
                demands.put(type.root(), demand);
            }
            if (type.needsKey(change.values())) {
                demand.count++;
            } else if (change.values()[type.generated()] instanceof Long given) {
                demand.highestGiven = Math.max(demand.highestGiven, given);
            }
        }
        for (EntryChange change : added) {
            EntityType type = change.entry.type;
            @Nullable Object[] values = change.values();
            Demand demand = demands.get(type.root());
            if (demand == null || !type.needsKey(values)) {
                continue;
            }
            Kind kind = type.slot(type.generated()).storedType().kind();
            if (kind == Kind.UUID || kind == Kind.STRING) {
                values[type.generated()] = OrderedUuids.next(kind);
                continue;
            }
            if (demand.next == 0) {
                Table table = model.bind(type, writer.catalog()).table();
                demand.next = writer.reserveKeys(table, demand.count, demand.highestGiven);
            }
            values[type.generated()] = demand.next++;
        }
    }
}
