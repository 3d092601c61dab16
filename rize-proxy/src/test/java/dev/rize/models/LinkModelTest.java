package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Size;
import dev.rize.annotation.Version;
import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Random edits of linked collections leave the store, and both sides in the context, as plain lists say. */
@Tag(Places.MANY_REQUESTS)
class LinkModelTest {
    private static final int NODES = 5;

    static class Node {
        @Key
        int id;

        @Version
        int version;

        @Size(1)
        String mark;

        @NavigationCollection(manyToMany = true)
        List<Node> out = new ArrayList<>();

        @NavigationCollection("out")
        Set<Node> in = new HashSet<>();
    }

    @Property(tries = 200, seed = "20241102", shrinking = ShrinkingMode.OFF)
    void linksFollowTheModel(@ForAll long seed) {
        try (Database db = Places.scratch();
                TransactionGroup group = db.createTransactionGroup()) {
            var run = new Run(new Random(seed), group);
            for (int step = 0; step < 30; step++) {
                run.step();
            }
            group.commit();
            run.assertShownBy(new DbContext(db), true);
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    private static final class Run {
        private final Random random;
        private final TransactionGroup group;
        private final DbContext context;
        private final DbSet<Node> nodes;
        private final List<String> log = new ArrayList<>();
        private Map<Integer, List<Integer>> saved = new TreeMap<>();
        private Map<Integer, List<Integer>> committed;

        Run(Random random, TransactionGroup group) {
            this.random = random;
            this.group = group;
            context = new DbContext(group);
            nodes = context.set(Node.class);
            for (int id = 0; id < NODES; id++) {
                add(id);
                saved.put(id, new ArrayList<>());
            }
            group.commit();
            committed = copy(saved);
        }

        void step() {
            switch (random.nextInt(12)) {
                case 0 -> {
                    log.add("commit");
                    group.commit();
                    committed = copy(saved);
                }
                case 1 -> {
                    log.add("rollback");
                    group.rollback();
                    context.clear();
                    saved = copy(committed);
                }
                case 2 -> {
                    editOwners();
                    log.add("clear");
                    context.clear();
                }
                case 3 -> replaceNode();
                case 4, 5 -> save(editOtherSide());
                case 6 -> retryAfterRollback();
                default -> save(editOwners());
            }
            assertShownBy(new DbContext(group), true);
            assertShownBy(context, false);
        }

        private Map<Integer, List<Integer>> editOwners() {
            Map<Integer, List<Integer>> next = copy(saved);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int owner = random.nextInt(NODES);
                int member = random.nextInt(NODES);
                List<Integer> model = next.get(owner);
                List<Node> real = node(owner).out;
                int at = random.nextInt(model.size() + 1);
                if (!model.contains(member) && at == model.size()) {
                    model.add(member);
                    real.add(node(member));
                } else if (!model.contains(member)) {
                    model.add(at, member);
                    real.add(at, node(member));
                } else if (at % 2 == 0) {
                    model.remove(Integer.valueOf(member));
                    real.remove(node(member));
                } else {
                    Collections.rotate(model, 1);
                    real.add(0, real.remove(real.size() - 1));
                }
                log.add(owner + " holds " + model);
            }
            return next;
        }

        private Map<Integer, List<Integer>> editOtherSide() {
            Map<Integer, List<Integer>> next = copy(saved);
            Integer member = random.nextInt(NODES);
            for (int owner = random.nextInt(NODES); owner < NODES; owner += 2) {
                log.add(member + " toggles its owner " + owner);
                if (next.get(owner).remove(member)) {
                    node(member).in.remove(node(owner));
                } else {
                    next.get(owner).add(member);
                    node(member).in.add(node(owner));
                }
            }
            return next;
        }

        private void save(Map<Integer, List<Integer>> next) {
            if (random.nextInt(4) == 0) {
                log.add("failed save");
                node(0).mark = "too long";
                assertThatThrownBy(context::saveChanges).isInstanceOf(ConstraintException.class);
                assertShownBy(new DbContext(group), true);
                node(0).mark = null;
            }
            log.add("save");
            context.saveChanges();
            saved = next;
        }

        private void retryAfterRollback() {
            group.commit();
            committed = copy(saved);
            save(editOwners());
            assertShownBy(context, false);
            List<Node> all = nodes.toList();
            log.add("rollback and retry");
            group.rollback();
            all.forEach(nodes::update);
            context.saveChanges();
        }

        private void replaceNode() {
            Integer id = random.nextInt(NODES);
            log.add("delete " + id);
            if (random.nextBoolean()) {
                nodes.remove(node(id));
                context.saveChanges();
            } else {
                nodes.where(LinkModelTest_Node_.id.eq(id)).deleteAll();
            }
            saved.values().forEach(members -> members.remove(id));
            saved.get(id).clear();
            add(id);
        }

        /** Looks at only some collections unless asked for all, so that others stay unloaded. */
        void assertShownBy(DbContext reader, boolean all) {
            for (Node node : reader.set(Node.class).toList()) {
                List<Integer> owners = saved.keySet().stream()
                        .filter(id -> saved.get(id).contains(node.id))
                        .toList();
                assertThat(node.in.size())
                        .as("owners of %d after %s", node.id, log)
                        .isEqualTo(owners.size());
                if (all || random.nextInt(8) == 0) {
                    assertThat(node.out.stream().map(each -> each.id).toList())
                            .as("members of %d after %s", node.id, log)
                            .isEqualTo(saved.get(node.id));
                }
                if (all || random.nextInt(8) == 0) {
                    assertThat(node.in.stream().map(each -> each.id).sorted().toList())
                            .as("owners of %d after %s", node.id, log)
                            .isEqualTo(owners);
                }
            }
        }

        /** Through a context of its own, since an object made with new does not remember its row for a retry. */
        private void add(int id) {
            var node = new Node();
            node.id = id;
            var other = new DbContext(group);
            other.set(Node.class).add(node);
            other.saveChanges();
        }

        private Node node(int id) {
            return nodes.find(id).orElseThrow();
        }

        private static Map<Integer, List<Integer>> copy(Map<Integer, List<Integer>> links) {
            Map<Integer, List<Integer>> copy = new TreeMap<>();
            links.forEach((owner, members) -> copy.put(owner, new ArrayList<>(members)));
            return copy;
        }
    }
}
