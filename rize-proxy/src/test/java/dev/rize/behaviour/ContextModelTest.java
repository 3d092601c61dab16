package dev.rize.behaviour;

import static dev.rize.behaviour.Forest.KINDS;
import static dev.rize.behaviour.Forest.PARENT;
import static dev.rize.behaviour.Forest.PROP;
import static dev.rize.behaviour.Forest.SHADE;
import static dev.rize.behaviour.Forest.members;
import static dev.rize.behaviour.Forest.target;
import static dev.rize.behaviour.ForestModel.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.Forest.Tree;
import dev.rize.behaviour.ForestModel.Row;
import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Random work on a context leaves the store, and every tracked object, as a plain model says. */
@Tag(Places.MANY_REQUESTS)
class ContextModelTest {
    @Property(tries = 200, seed = "20240607", shrinking = ShrinkingMode.OFF)
    void contextFollowsTheModel(@ForAll long seed) {
        var random = new Random(seed);
        int mode = random.nextInt(3);
        try (Database db = Places.scratch();
                TransactionGroup group =
                        mode == 0 ? null : mode == 1 ? db.createTransactionGroup() : db.createExclusiveGroup()) {
            var run = new Run(random, db, group);
            try {
                for (int i = 0; i < 80; i++) {
                    run.step();
                }
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(String.join("\n", run.log), e);
            }
        }
    }

    private static final class Run {
        final List<String> log = new ArrayList<>();
        private final Random random;
        private final Database db;
        private final TransactionGroup group;
        private final DataStore store;
        private final DbContext context;
        private final DbSet<Tree> trees;
        private final Map<Integer, Tree> objects = new TreeMap<>();
        /** Each relationship is changed once between saves, so that no two changes contradict each other. */
        private final Set<List<Integer>> moved = new HashSet<>();

        /** The collection of a removed owner takes no members, so those that were given some are not removed. */
        private final Set<Integer> adopters = new HashSet<>();

        private ForestModel committed = new ForestModel();
        private ForestModel saved = new ForestModel();
        private ForestModel model = new ForestModel();
        private boolean dirty;
        private boolean cleared;
        private int serials;

        Run(Random random, Database db, TransactionGroup group) {
            this.random = random;
            this.db = db;
            this.group = group;
            store = group == null ? db : group;
            context = new DbContext(store);
            trees = context.set(Tree.class);
        }

        void step() {
            int choice = random.nextInt(24);
            int serial = pick();
            if (serial == NONE || choice < 3) {
                add();
            } else if (choice < 11) {
                move(serial, random.nextInt(KINDS), random.nextInt(5) == 0 ? NONE : pick());
            } else if (choice < 13) {
                rename(serial, "n" + random.nextInt(12));
            } else if (choice < 14 && model.rows.get(serial).id != 0 && !adopters.contains(serial)) {
                note("remove " + serial);
                trees.remove(object(serial));
                model.rows.get(serial).removed = true;
            } else if (choice < 16) {
                int kind = random.nextInt(KINDS);
                log.add("load " + serial + " kind " + kind);
                assertThat(members(object(serial), kind).toArray()).doesNotContainNull();
                target(object(serial), kind);
            } else if (choice < 17) {
                restart(false);
            } else if (choice < 19 && !dirty) {
                updateDetached(serial);
            } else if (choice == 19 && group != null) {
                endTransaction();
            } else {
                save();
            }
        }

        private void add() {
            boolean proxy = random.nextBoolean();
            Tree tree = proxy ? trees.createProxy() : new Tree();
            int serial = serials++;
            note("add " + serial + (proxy ? " as a proxy" : ""));
            int owner = pick();
            objects.put(serial, tree);
            model.rows.put(serial, new Row());
            rename(serial, "t" + serial);
            if (owner != NONE && random.nextBoolean()) {
                int kind = random.nextInt(KINDS);
                note("  only through collection " + kind + " of " + owner);
                members(object(owner), kind).add(tree);
                model.rows.get(serial).targets[kind] = owner;
                moved.add(List.of(serial, kind));
                // Nothing else leads to it, so its owner must not be removed before it is saved.
                save();
            } else {
                trees.add(tree);
            }
        }

        private void rename(int serial, String name) {
            note("rename " + serial + " to " + name);
            object(serial).name = name;
            model.rows.get(serial).name = name;
        }

        private void move(int serial, int kind, int to) {
            int from = model.rows.get(serial).targets[kind];
            if (from == to || !moved.add(List.of(serial, kind))) {
                return;
            }
            Tree tree = object(serial);
            int key = to == NONE ? 0 : model.rows.get(to).id;
            int how = random.nextInt(4);
            note("move " + serial + " kind " + kind + " from " + from + " to " + to + " in way " + how);
            model.rows.get(serial).targets[kind] = to;
            if (how == 0 && kind == PARENT && (to == NONE || key != 0)) {
                tree.parentId = key;
            } else if (how == 0 && kind == PROP && (to == NONE || key != 0)) {
                tree.propId = to == NONE ? null : key;
            } else if (how <= 1 || how == 3) {
                Forest.refer(tree, kind, to == NONE ? null : object(to));
            }
            if (how >= 2 && from != NONE && (to == NONE || random.nextBoolean())) {
                assertThat(members(object(from), kind).remove(tree)).isTrue();
            }
            if (how >= 2 && to != NONE) {
                adopters.add(to);
                members(object(to), kind).add(tree);
            }
        }

        private void updateDetached(int serial) {
            note("update a detached " + serial);
            Tree copy;
            try (var other = new DbContext(store)) {
                copy = other.set(Tree.class).find(model.rows.get(serial).id).orElseThrow();
                for (int kind = 0; kind < KINDS; kind++) {
                    if (random.nextBoolean()) {
                        target(copy, kind);
                        assertThat(members(copy, kind).toArray()).doesNotContainNull();
                    }
                }
            }
            copy.name = "d" + serials++;
            model.rows.get(serial).name = copy.name;
            objects.put(serial, trees.update(copy));
            save();
        }

        private void save() {
            log.add("save");
            ForestModel next = model.saved();
            if (next == null) {
                List<String> before = fields();
                assertThatThrownBy(context::saveChanges).isInstanceOf(ConstraintException.class);
                assertThat(fields()).isEqualTo(before);
                assertThat(stored(store)).isEqualTo(saved.describe());
                mend();
                next = model.saved();
            }
            context.saveChanges();
            objects.keySet().retainAll(next.rows.keySet());
            model = next;
            objects.forEach((serial, tree) -> model.rows.get(serial).id = tree.id);
            saved = model.copy();
            forgetEdits();
            assertThat(stored(store)).isEqualTo(saved.describe());
            assertThat(context.saveChanges()).isZero();
            // Checking loads navigations, so it sometimes leaves them for later steps to find unloaded.
            if (random.nextInt(3) == 0) {
                List.copyOf(objects.keySet()).forEach(this::checkNavigations);
                assertThat(context.saveChanges()).isZero();
            }
            assertThat(db.verify().problems()).isEmpty();
        }

        private void mend() {
            model.rows.forEach((serial, row) -> {
                if (row.removed) {
                    note("add again " + serial);
                    trees.add(object(serial));
                    row.removed = false;
                }
                if (row.name.startsWith("n")) {
                    rename(serial, "t" + serial);
                }
            });
        }

        private void checkNavigations(int serial) {
            Tree tree = object(serial);
            int[] targets = model.rows.get(serial).targets;
            assertThat(trees.find(tree.id)).containsSame(tree);
            assertThat(tree.parentId).isEqualTo(targets[PARENT] == NONE ? 0 : object(targets[PARENT]).id);
            assertThat(tree.propId).isEqualTo(targets[PROP] == NONE ? null : object(targets[PROP]).id);
            for (int kind : new int[] {PARENT, SHADE, PROP}) {
                List<Tree> expected = model.rows.keySet().stream()
                        .filter(other -> model.rows.get(other).targets[kind] == serial)
                        .map(this::object)
                        .toList();
                assertThat(target(tree, kind))
                        .as("reference %d of %d", kind, serial)
                        .isSameAs(targets[kind] == NONE ? null : object(targets[kind]));
                assertThat(members(tree, kind).size())
                        .as("size %d of %d", kind, serial)
                        .isEqualTo(expected.size());
                assertThat(members(tree, kind))
                        .as("collection %d of %d", kind, serial)
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }

        private void endTransaction() {
            if (random.nextBoolean()) {
                log.add("commit");
                group.commit();
                committed = saved.copy();
                cleared = false;
            } else if (!dirty
                    && !cleared
                    && saved.rows.keySet().containsAll(committed.rows.keySet())
                    && objects.keySet().containsAll(saved.rows.keySet())) {
                rollBackAndRepeat();
            } else {
                restart(true);
            }
            assertThat(stored(db)).isEqualTo(committed.describe());
        }

        private void rollBackAndRepeat() {
            note("roll back and repeat");
            group.rollback();
            saved = committed.copy();
            objects.forEach((serial, tree) -> {
                Row row = committed.rows.get(serial);
                assertThat(tree.id).isEqualTo(row == null ? 0 : row.id);
                assertThat(trees.update(tree)).isSameAs(tree);
            });
            save();
        }

        private void restart(boolean rollBack) {
            log.add(rollBack ? "roll back" : "clear");
            if (rollBack) {
                group.rollback();
                saved = committed.copy();
            } else {
                context.clear();
            }
            cleared = !rollBack;
            model = saved.copy();
            objects.clear();
            forgetEdits();
        }

        private void forgetEdits() {
            moved.clear();
            adopters.clear();
            dirty = false;
        }

        private void note(String edit) {
            log.add(edit);
            dirty = true;
        }

        private int pick() {
            List<Integer> live = model.rows.keySet().stream()
                    .filter(serial -> !model.rows.get(serial).removed)
                    .toList();
            return live.isEmpty() ? NONE : live.get(random.nextInt(live.size()));
        }

        private Tree object(int serial) {
            return objects.computeIfAbsent(
                    serial, absent -> trees.find(model.rows.get(serial).id).orElseThrow());
        }

        private List<String> fields() {
            return objects.values().stream()
                    .map(tree ->
                            tree.id + " " + tree.name + " " + tree.version + " " + tree.parentId + " " + tree.propId)
                    .toList();
        }

        private static List<String> stored(DataStore store) {
            try (var reader = new DbContext(store)) {
                return reader.set(Tree.class).toList().stream()
                        .map(tree -> tree.id + " " + tree.name + " "
                                + IntStream.range(0, KINDS)
                                        .mapToObj(kind -> target(tree, kind))
                                        .map(target -> target == null ? 0 : target.id)
                                        .toList())
                        .toList();
            }
        }
    }
}
