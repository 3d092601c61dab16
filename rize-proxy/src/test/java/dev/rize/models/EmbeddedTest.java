package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.error.ConstraintException;
import dev.rize.models.Atlas.Address;
import dev.rize.models.Atlas.Inn;
import dev.rize.models.Atlas.Plot;
import dev.rize.models.Atlas.Point;
import dev.rize.models.Atlas.Room;
import dev.rize.query.Query;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EmbeddedTest extends OnModel<Atlas> {
    @Override
    Atlas contextOn(DataStore store) {
        return new Atlas(store);
    }

    /** Inns 1 in Oslo, 2 in Bergen, and 3 with no address. */
    @BeforeEach
    void fill() {
        List<Inn> inns = List.of(new Inn(), new Inn(), new Inn());
        inns.get(0).address = new Address("Oslo", 1, 2);
        inns.get(0).rooms.addAll(List.of(new Room("red", 1), new Room("blue", 4)));
        inns.get(0).prices.put("night", 90);
        inns.get(0).deliveries.put(DayOfWeek.MONDAY, List.of(new Address("Moss", 0, 0)));
        inns.get(1).address = new Address("Bergen", 3, 4);
        inns.get(1).rooms.add(new Room("red", 4));
        inns.get(1).prices.put("week", 90);
        context.inns.addAll(inns);
        saveAndForget();
    }

    @Test
    void editsInPlaceAreSavedAtAnyDepth() {
        Inn inn = get(context.inns, 1);
        inn.address.lines.add("Quay 1");
        inn.deliveries.get(DayOfWeek.MONDAY).get(0).point = null;
        inn.rooms.add(0, null);
        inn.prices.put("breakfast", null);
        saveAndCheck(atlas -> {
            Inn saved = get(atlas.inns, 1);
            assertThat(saved.address.lines).containsExactly("Quay 1");
            assertThat(saved.address.point).isEqualTo(new Point(1, 2));
            assertThat(saved.deliveries.get(DayOfWeek.MONDAY).get(0).point).isNull();
            assertThat(saved.rooms).containsExactly(null, new Room("red", 1), new Room("blue", 4));
            assertThat(saved.prices).hasToString("{night=90, breakfast=null}");
            assertThat(get(atlas.inns, 3).address).isNull();
        });
    }

    @Test
    void filtersAndOrdersReachIntoValues() {
        check(atlas -> {
            assertThat(ids(atlas.inns.where(Atlas_Inn_.address.point.x.gt(1)))).containsExactly(2);
            assertThat(ids(atlas.inns.where(Atlas_Inn_.address.point.eq(new Point(1, 2)))))
                    .containsExactly(1);
            assertThat(ids(atlas.inns.where(Atlas_Inn_.address.city.isNull()))).containsExactly(3);
            assertThat(ids(atlas.inns.where("address.point.y = 4 or address = null")))
                    .containsExactly(2, 3);
            assertThat(ids(atlas.inns.where(i -> i.address != null && i.address.point.x() == 1)))
                    .containsExactly(1);
            assertThat(ids(atlas.inns.orderBy(Atlas_Inn_.address.city.asc()))).containsExactly(3, 2, 1);
            assertThat(atlas.inns
                            .refuseScans()
                            .where(Atlas_Inn_.address.city.eq("Oslo"))
                            .explain())
                    .contains("index on Inn.address.city");
        });
    }

    @Test
    void conditionsOnAnElementHoldForOneAndTheSame() {
        var room = Atlas_Inn_.rooms;
        check(atlas -> {
            assertThat(ids(atlas.inns.where(room.any(room.name.eq("red").and(room.beds.eq(4))))))
                    .containsExactly(2);
            assertThat(ids(atlas.inns.where(room.contains(new Room("blue", 4)))))
                    .containsExactly(1);
            assertThat(ids(atlas.inns.where(i -> i.rooms.stream().anyMatch(r -> r.beds() == 1))))
                    .containsExactly(1);
        });
    }

    @Test
    void mapsAreFilteredByKeyValueAndEntry() {
        check(atlas -> {
            assertThat(ids(atlas.inns.where(Atlas_Inn_.prices.containsKey("week"))))
                    .containsExactly(2);
            assertThat(ids(atlas.inns.where(Atlas_Inn_.prices.containsValue(90))))
                    .containsExactly(1, 2);
            assertThat(ids(atlas.inns.where(Atlas_Inn_.prices.contains("night", 90))))
                    .containsExactly(1);
            assertThat(ids(atlas.inns.where(Atlas_Inn_.deliveries.containsKey(DayOfWeek.MONDAY))))
                    .containsExactly(1);
            assertThat(ids(atlas.inns.where(i -> i.prices.containsKey("night"))))
                    .containsExactly(1);
        });
    }

    @Test
    void partsAndWholeValuesAreSelectedAndSummed() {
        check(atlas -> {
            assertThat(atlas.inns.select(Atlas_Inn_.address.city).toList()).containsExactly("Oslo", "Bergen", null);
            assertThat(atlas.inns.select(Atlas_Inn_.address.point).toList())
                    .containsExactly(new Point(1, 2), new Point(3, 4), null);
            assertThat(atlas.inns.sum(Atlas_Inn_.address.point.y)).isEqualTo(6);
        });
    }

    @Test
    void updateAllSetsAPartOrAWholeValue() {
        Inn tracked = get(context.inns, 1);
        context.inns
                .where(Atlas_Inn_.id.eq(1))
                .updateAll(Atlas_Inn_.address.city.set("Hamar"), Atlas_Inn_.address.point.x.set(9));
        context.inns.where(Atlas_Inn_.id.eq(3)).updateAll(Atlas_Inn_.address.set(new Address("Hamar", 7, 7)));
        assertThat(tracked.address.point).isEqualTo(new Point(9, 2));
        check(atlas -> assertThat(ids(atlas.inns.where(Atlas_Inn_.address.city.eq("Hamar"))))
                .containsExactly(1, 3));
    }

    @Test
    void bulkUpdateOfOnePartKeepsAnUnsavedEditOfAnother() {
        get(context.inns, 1).address.lines.add("Quay 1");
        context.inns.where(Atlas_Inn_.id.eq(1)).updateAll(Atlas_Inn_.address.city.set("Hamar"));
        saveAndCheck(atlas -> {
            assertThat(get(atlas.inns, 1).address.lines).containsExactly("Quay 1");
            assertThat(get(atlas.inns, 1).address.city).isEqualTo("Hamar");
        });
    }

    @Test
    void constraintsOnPartsNameTheirPath() {
        Inn inn = get(context.inns, 1);
        inn.address.city = null;
        assertThatThrownBy(context::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("address.city is required");
        inn.address = null;
        inn.rooms.add(new Room("purple", 1));
        assertThatThrownBy(context::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("rooms.name");
    }

    @Test
    void valueServesAsAKeyAndAsAForeignKey() {
        for (int x = 2; x >= 1; x--) {
            var plot = new Plot();
            plot.corner = new Point(x, -x);
            get(context.inns, x).plot(plot);
        }
        saveAndCheck(atlas -> {
            assertThat(get(atlas.inns, 2).plot()).isSameAs(get(atlas.plots, new Point(2, -2)));
            assertThat(atlas.plots.toList()).extracting(plot -> plot.corner.x()).containsExactly(1, 2);
            assertThat(ids(atlas.inns.where(
                            Atlas_Inn_.plot.then(Atlas_Plot_.corner.y).eq(-1))))
                    .containsExactly(1);
            assertThat(atlas.plots.find(new Point(2, 2))).isEmpty();
        });
    }

    private static List<Integer> ids(Query<Inn> query) {
        return query.toList().stream().map(inn -> inn.id).toList();
    }
}
