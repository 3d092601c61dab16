package dev.rize.behaviour;

import static dev.rize.behaviour.Forest.KINDS;
import static dev.rize.behaviour.Forest.PARENT;
import static dev.rize.behaviour.Forest.PROP;
import static dev.rize.behaviour.Forest.SHADE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a table of trees should hold. Rows go by a serial number, as they have no key until they are saved. */
final class ForestModel {
    static final int NONE = -1;

    final Map<Integer, Row> rows = new TreeMap<>();

    static final class Row {
        int id;
        String name;
        boolean removed;
        int[] targets = {NONE, NONE, NONE};
    }

    ForestModel copy() {
        var copy = new ForestModel();
        rows.forEach((serial, row) -> {
            var twin = new Row();
            twin.id = row.id;
            twin.name = row.name;
            twin.removed = row.removed;
            twin.targets = row.targets.clone();
            copy.rows.put(serial, twin);
        });
        return copy;
    }

    /** The state after a save, or null if a constraint forbids it. */
    ForestModel saved() {
        ForestModel next = copy();
        Map<Integer, Row> left = next.rows;
        while (left.values().removeIf(row -> row.removed || next.dangles(row, PARENT))) {}
        for (Row row : left.values()) {
            row.targets[SHADE] = next.dangles(row, SHADE) ? NONE : row.targets[SHADE];
        }
        boolean unique = left.values().stream().map(row -> row.name).distinct().count() == left.size();
        return unique && left.values().stream().noneMatch(row -> next.dangles(row, PROP)) ? next : null;
    }

    /** One line for each row, in the order of their keys. */
    List<String> describe() {
        Map<Integer, String> lines = new TreeMap<>();
        for (Row row : rows.values()) {
            List<Integer> keys = new ArrayList<>();
            for (int kind = 0; kind < KINDS; kind++) {
                keys.add(row.targets[kind] == NONE ? 0 : rows.get(row.targets[kind]).id);
            }
            lines.put(row.id, row.id + " " + row.name + " " + keys);
        }
        return List.copyOf(lines.values());
    }

    private boolean dangles(Row row, int kind) {
        return row.targets[kind] != NONE && !rows.containsKey(row.targets[kind]);
    }
}
