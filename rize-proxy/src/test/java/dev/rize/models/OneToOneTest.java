package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.TransactionGroup;
import dev.rize.error.ConstraintException;
import dev.rize.models.Office.Badge;
import dev.rize.models.Office.Clerk;
import dev.rize.models.Office.Desk;
import dev.rize.models.Office.Diary;
import dev.rize.models.Office.Door;
import dev.rize.models.Office.Latch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OneToOneTest extends OnModel<Office> {
    @Override
    Office contextOn(DataStore store) {
        return new Office(store);
    }

    /** Clerks 1 and 2, each with the desk, badge and diary of that number. */
    @BeforeEach
    void fill() {
        for (int i = 0; i < 2; i++) {
            var clerk = new Clerk();
            clerk.desk(new Desk());
            clerk.badge(new Badge());
            clerk.diary(new Diary());
            context.clerks.add(clerk);
        }
        saveAndCheck(office -> assertSeated(office, 1, 1));
    }

    @Test
    void partnersSwapFromTheSideWithTheKey() {
        clerk(1).desk(desk(2));
        clerk(2).desk(desk(1));
        saveAndCheck(OneToOneTest::assertSwapped);
    }

    @Test
    void partnersSwapFromTheInverseSide() {
        desk(1).clerk(clerk(2));
        desk(2).clerk(clerk(1));
        saveAndCheck(OneToOneTest::assertSwapped);
    }

    @Test
    void loadedInverseSidesFollowASwap() {
        Clerk first = desk(1).clerk();
        Clerk second = desk(2).clerk();
        first.desk(desk(2));
        second.desk(desk(1));
        saveAndCheck(OneToOneTest::assertSwapped);
    }

    @Test
    void inverseSideTakesAPartnerAwayFromAnother() {
        desk(1).clerk(desk(2).clerk());
        saveAndCheck(office -> {
            assertSeated(office, 2, 1);
            assertThat(get(office.clerks, 1).desk()).isNull();
            assertThat(get(office.desks, 2).clerk()).isNull();
        });
    }

    @Test
    void nullingAnUnloadedInverseSideClearsTheKey() {
        desk(1).clerk(null);
        saveAndCheck(office -> assertThat(get(office.clerks, 1).desk()).isNull());
    }

    @Test
    void secondHolderOfOneTargetIsRefused() {
        clerk(2).desk(desk(1));
        assertThatThrownBy(context::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("unique");
        clerk(1).desk(null);
        saveAndCheck(office -> assertSeated(office, 2, 1));
    }

    @Test
    void deletingEitherEndEmptiesTheOther() {
        context.clerks.remove(desk(1).clerk());
        context.desks.remove(clerk(2).desk());
        saveAndCheck(office -> {
            assertThat(get(office.desks, 1).clerk()).isNull();
            assertThat(get(office.clerks, 2).desk()).isNull();
        });
    }

    @Test
    void queriesAndIncludesPassThroughTheInverseSide() {
        context.desks.add(new Desk());
        saveAndCheck(office -> {
            assertThat(office.desks.where(Office_Desk_.clerk.isNull()).toList()).containsExactly(get(office.desks, 3));
            assertThat(office.desks
                            .where(Office_Desk_.clerk.eq(get(office.clerks, 2)))
                            .toList())
                    .containsExactly(get(office.desks, 2));
            assertThat(office.desks.where("clerk.badgeId = 2").toList()).containsExactly(get(office.desks, 2));
            assertThat(office.desks.where(d -> d.clerk() != null).count()).isEqualTo(2);
        });
        Desk lazy = desk(2);
        Desk included = context.desks.include(Office_Desk_.clerk).first().orElseThrow();
        context.close();
        assertThat(included.clerk().id).isEqualTo(1);
        assertThatThrownBy(lazy::clerk).hasMessageContaining("include");
    }

    @Test
    void eagerSidesOfFinalClassesLoadTogether() {
        var latch = new Latch();
        latch.door = new Door();
        context.latches.add(latch);
        saveAndCheck(office -> {
            Door door = get(office.doors, 1);
            assertThat(door.latch.door).isSameAs(door);
            Latch untracked = office.latches.asNoTracking().first().orElseThrow();
            assertThat(untracked.door.latch).isSameAs(untracked).isNotSameAs(door.latch);
        });
    }

    @Test
    void replacedAndUnsetTargetsAreDeleted() {
        clerk(1).badge(new Badge());
        clerk(1).diary(new Diary());
        clerk(2).badge(null);
        clerk(2).diary(null);
        saveAndCheck(office -> {
            assertThat(office.badges.toList())
                    .containsExactly(get(office.clerks, 1).badge());
            assertThat(office.diaries.toList())
                    .containsExactly(get(office.clerks, 1).diary());
            assertThat(get(office.diaries, 3).writer().id).isEqualTo(1);
        });
    }

    @Test
    void swappedTargetsAreNoOrphans() {
        clerk(1).diary(get(context.diaries, 2));
        clerk(2).diary(get(context.diaries, 1));
        clerk(1).badgeId = 2;
        clerk(2).badgeId = 1;
        saveAndCheck(office -> {
            assertThat(get(office.clerks, 1).badge().id).isEqualTo(2);
            assertThat(get(office.diaries, 1).writer().id).isEqualTo(2);
        });
    }

    @Test
    void ownedTargetsGoWithTheirOwnerInABulkDeleteToo() {
        context.clerks.remove(clerk(1));
        saveAndCheck(office ->
                assertThat(office.badges.count() + office.diaries.count()).isEqualTo(2));
        context.clerks.deleteAll();
        check(office ->
                assertThat(office.badges.count() + office.diaries.count()).isZero());
    }

    @Test
    void targetThatIsHandedOnOutlivesItsRemovedOwner() {
        clerk(2).badge(clerk(1).badge());
        context.clerks.remove(clerk(1));
        saveAndCheck(office ->
                assertThat(office.badges.toList()).extracting(badge -> badge.id).containsExactly(1));
    }

    @Test
    void targetThatIsHandedOnOutlivesAnOwnerRemovedLaterInTheGroup() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            context = new Office(group);
            Badge badge = clerk(1).badge();
            clerk(1).badge(clerk(2).badge());
            clerk(2).badge(badge);
            context.saveChanges();
            context.clerks.remove(clerk(1));
            context.saveChanges();
            group.commit();
        }
        context = fresh();
        check(office -> assertThat(office.badges.toList())
                .containsExactly(get(office.clerks, 2).badge()));
    }

    private Clerk clerk(int id) {
        return get(context.clerks, id);
    }

    private Desk desk(int id) {
        return get(context.desks, id);
    }

    private static void assertSwapped(Office office) {
        assertSeated(office, 1, 2);
        assertSeated(office, 2, 1);
    }

    private static void assertSeated(Office office, int clerk, int desk) {
        assertThat(get(office.desks, desk).clerk()).isSameAs(get(office.clerks, clerk));
        assertThat(get(office.clerks, clerk).desk()).isSameAs(get(office.desks, desk));
    }
}
