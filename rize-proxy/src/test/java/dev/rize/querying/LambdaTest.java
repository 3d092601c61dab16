package dev.rize.querying;

import static dev.rize.querying.Zoo.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;
import dev.rize.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ReferenceEquality")
class LambdaTest extends OnZoo {
    private int limit;

    static class Node {
        @Key
        int id;

        @Relationship
        private Node parent;

        Node getParent() {
            return parent;
        }

        void setParent(Node parent) {
            this.parent = parent;
        }
    }

    @Test
    void everyLambdaOfTheTableAgreesWithAStreamAndRunsAsStated() {
        assertThat(LambdaTable.problems(true, false)).isEmpty();
    }

    @Test
    void unsavedEditsAreNotSeen() {
        List<Integer> aged3 = saved(p -> p.getAge() == 3);
        List<Integer> inOslo = saved(p -> p.livesIn("Oslo"));
        zoo.pets.toList().forEach(pet -> pet.age = pet.age == 3 ? 4 : 3);
        zoo.owners.toList().forEach(owner -> owner.city = "Rome");
        assertThat(ids(zoo.pets.where(p -> p.getAge() == 3))).isEqualTo(aged3);
        assertThat(ids(zoo.pets.where(p -> p.getMonths() == 36))).isEqualTo(aged3);
        assertThat(ids(zoo.pets.where(p -> p.getOwner().getCity().equals("Oslo"))))
                .isEqualTo(inOslo);
        assertThat(ids(zoo.pets.where(p -> p.livesIn("Oslo")))).isEqualTo(inOslo);
    }

    @Test
    void unsavedEditsAreNotSeenThroughAnUntouchedEntity() {
        List<Integer> inOslo = saved(p -> p.livesIn("Oslo"));
        zoo.pets.toList().forEach(Pet::getOwner);
        zoo.owners.toList().forEach(owner -> owner.city = "Rome");
        assertThat(ids(zoo.pets.where(p -> p.livesIn("Oslo")))).isEqualTo(inOslo);
    }

    @Test
    void capturedEntityWithUnsavedEditsStandsForItsRow() {
        Owner ann = zoo.owners.find(1).orElseThrow();
        ann.city = "Rome";
        assertThat(ids(zoo.pets.where(p -> p.getOwner() == ann))).isEqualTo(saved(p -> p.ownerId == 1));
        assertThat(ids(zoo.pets.where(p -> p.getOwner() != ann))).isEqualTo(saved(p -> p.ownerId != 1));
    }

    @Test
    void rejectedRowsAreNotTracked() {
        assertThat(zoo.pets.where(p -> p.livesIn("Rome")).toList()).isEmpty();
        var other = new Zoo(db);
        other.pets.find(1).orElseThrow().name = "New";
        other.owners.find(1).orElseThrow().city = "New";
        other.saveChanges();
        assertThat(zoo.pets.find(1).orElseThrow().name).isEqualTo("New");
        assertThat(zoo.owners.find(1).orElseThrow().city).isEqualTo("New");
    }

    @Test
    void resultsAreTheTrackedEntities() {
        Pet found = zoo.pets.where(p -> p.getMonths() == 36).first().orElseThrow();
        assertThat(zoo.pets.find(found.id)).containsSame(found);
    }

    @Test
    void capturedValuesAreReadWhenTheQueryRuns() {
        List<String> names = new ArrayList<>();
        Query<Pet> query = zoo.pets.where(p -> p.getAge() > limit && names.contains(p.getName()));
        assertThat(query.count()).isZero();
        limit = 3;
        names.add("Rex");
        assertThat(ids(query)).isEqualTo(saved(p -> p.age > 3 && p.name.equals("Rex")));
    }

    @Test
    void capturesNeedNotBeSerializable() {
        Thread thread = new Thread("Rex");
        assertThat(ids(zoo.pets.where(p -> thread.getName().equals(p.getName()))))
                .isEqualTo(saved(p -> p.name.equals("Rex")));
    }

    @Test
    void otherExceptionsPropagateAndLeaveTheContextUsable() {
        Query<Pet> query = zoo.pets.where(p -> 10 / p.getAge() > 1);
        assertThatThrownBy(query::toList).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(query::deleteAll).isInstanceOf(ArithmeticException.class);
        assertThat(zoo.pets.count()).isEqualTo(Zoo.PETS);
    }

    @Test
    void unreadLambdaDecidesBeforePagingCountingSelectingAndWriting() {
        List<Integer> expected = saved(p -> p.tame && p.livesIn("Oslo"));
        Query<Pet> query = zoo.pets.where(Pet::isTame).where(p -> p.livesIn("Oslo"));
        assertThat(ids(query.skip(1).limit(3))).isEqualTo(expected.subList(1, 4));
        assertThat(ids(query.orderBy("!id").limit(1))).containsExactly(expected.get(expected.size() - 1));
        assertThat(query.count()).isEqualTo(expected.size());
        assertThat(query.select(Pet_.id).toList()).isEqualTo(expected);
        assertThat(query.stream().map(Pet::getId)).isEqualTo(expected);
        assertThat(query.updateAll(Pet_.age.set(99))).isEqualTo(expected.size());
        assertThat(saved(p -> p.age == 99)).isEqualTo(expected);
        assertThat(query.deleteAll()).isEqualTo(expected.size());
        assertThat(ids(zoo.pets)).hasSize(Zoo.PETS - expected.size()).doesNotContainAnyElementsOf(expected);
    }

    @Test
    void planNamesTheUnreadPartWithoutItsValues() {
        assertThat(zoo.pets.where(p -> p.getAge() == 3 && p.livesIn("Oslo")).explain())
                .contains("the index on Pet.age")
                .endsWith("Only the lambda can tell: row.livesIn(?).");
    }

    @Test
    void callWithAnEffectIsNotMadeToPlan() {
        var calls = new AtomicInteger();
        assertThat(zoo.pets.where(p -> p.getId() == calls.incrementAndGet()).explain())
                .startsWith("Scan");
        assertThat(calls).hasValue(0);
    }

    @Test
    void nestmateMayReadAPrivateReferenceDirectly() {
        var context = new DbContext(db);
        DbSet<Node> nodes = context.set(Node.class);
        Node last = null;
        for (int id = 1; id <= 4; id++) {
            var node = new Node();
            node.id = id;
            node.setParent(last);
            nodes.add(node);
            last = node;
        }
        context.saveChanges();
        context.clear();
        assertThat(nodes.where(n -> n.parent == null)
                        .select(LambdaTest_Node_.id)
                        .toList())
                .containsExactly(1);
        assertThat(nodes.where(n -> n.parent.parent.id == 1)
                        .select(LambdaTest_Node_.id)
                        .toList())
                .containsExactly(3);
        assertThat(nodes.where(n -> n.parent.id % 2 == 1)
                        .select(LambdaTest_Node_.id)
                        .toList())
                .containsExactly(2, 4);
    }
}
