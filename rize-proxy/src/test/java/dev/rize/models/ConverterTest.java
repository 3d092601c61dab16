package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.error.ConstraintException;
import dev.rize.models.Atlas.Code;
import dev.rize.models.Atlas.Parcel;
import dev.rize.models.Atlas.Plot;
import dev.rize.models.Atlas.Point;
import dev.rize.query.Query;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConverterTest extends OnModel<Atlas> {
    private static final Code A = new Code("a");
    private static final Code B = new Code("b");

    @Override
    Atlas contextOn(DataStore store) {
        return new Atlas(store);
    }

    @BeforeEach
    void fill() {
        var second = new Parcel("b");
        second.receipt = new Code("r");
        second.stops.add(A);
        second.paid = true;
        context.parcels.addAll(List.of(new Parcel("a"), second));
        saveAndForget();
    }

    @Test
    void convertedValuesComeBackAndAreWatchedInPlace() {
        get(context.parcels, A).flags.set(70);
        saveAndCheck(atlas -> {
            assertThat(get(atlas.parcels, A).flags).hasToString("{70}");
            assertThat(get(atlas.parcels, A).receipt).isNull();
            assertThat(get(atlas.parcels, B).stops).containsExactly(A);
            assertThat(get(atlas.parcels, B).paid).isTrue();
        });
    }

    @Test
    void queriesTakeAndGiveTheApplicationsType() {
        Code receipt = new Code("r");
        check(atlas -> {
            assertThat(codes(atlas.parcels.refuseScans().where(Atlas_Parcel_.receipt.eq(receipt))))
                    .containsExactly(B);
            assertThat(codes(atlas.parcels.where(Atlas_Parcel_.code.in(A, receipt))))
                    .containsExactly(A);
            assertThat(codes(atlas.parcels.where(Atlas_Parcel_.stops.contains(A))))
                    .containsExactly(B);
            assertThat(codes(atlas.parcels.where("receipt = ?", receipt))).containsExactly(B);
            assertThat(codes(atlas.parcels.where(p -> receipt.equals(p.receipt))))
                    .containsExactly(B);
            assertThat(codes(atlas.parcels.where(p -> p.code.text().equals("a"))))
                    .containsExactly(A);
            assertThat(codes(atlas.parcels.where(p -> p.paid))).containsExactly(B);
            assertThat(codes(atlas.parcels.where(p -> !p.paid))).containsExactly(A);
            assertThat(atlas.parcels.max(Atlas_Parcel_.code)).contains(B);
        });
    }

    @Test
    void orderIsThatOfTheStoredForm() {
        Query<Parcel> byPaid = context.parcels.orderBy(Atlas_Parcel_.paid.asc());
        assertThat(codes(byPaid)).containsExactly(B, A);
        assertThat(codes(byPaid.after(get(context.parcels, B)))).containsExactly(A);
    }

    @Test
    void uniqueIndexAndBulkUpdateWorkOnTheStoredForm() {
        Query<Parcel> first = context.parcels.where(Atlas_Parcel_.code.eq(A));
        assertThatThrownBy(() -> first.updateAll(Atlas_Parcel_.receipt.set(new Code("r"))))
                .isInstanceOf(ConstraintException.class);
        first.updateAll(Atlas_Parcel_.receipt.set(B));
        check(atlas -> assertThat(get(atlas.parcels, A).receipt).isEqualTo(B));
    }

    @Test
    void convertedKeyIsLinkedToAnEmbeddedOne() {
        var plot = new Plot();
        plot.corner = new Point(1, 1);
        plot.parcels.addAll(List.of(get(context.parcels, B), new Parcel("c")));
        context.plots.add(plot);
        saveAndCheck(atlas -> {
            assertThat(get(atlas.plots, plot.corner).parcels)
                    .extracting(parcel -> parcel.code.text())
                    .containsExactly("b", "c");
            assertThat(atlas.plots
                            .where(Atlas_Plot_.parcels.contains(get(atlas.parcels, B)))
                            .count())
                    .isEqualTo(1);
        });
    }

    @Test
    void converterThatThrowsFailsTheSaveWhichCanBeRetried() {
        context.parcels.add(new Parcel("c"));
        get(context.parcels, A).receipt = new Code(" ");
        assertThatThrownBy(context::saveChanges).hasMessage("blank code");
        assertThat(fresh().parcels.count()).isEqualTo(2);
        get(context.parcels, A).receipt = null;
        saveAndCheck(atlas -> assertThat(atlas.parcels.count()).isEqualTo(3));
    }

    @Test
    void reloadDropsAnEditThatTheConverterRefuses() {
        Parcel parcel = get(context.parcels, A);
        parcel.receipt = new Code(" ");
        context.entry(parcel).reload();
        assertThat(parcel.receipt).isNull();
    }

    @Test
    void converterThatThrowsFailsTheLoadAndTracksNothing() {
        get(context.parcels, A).receipt = new Code("void");
        saveAndForget();
        assertThatThrownBy(() -> context.parcels.find(A)).hasMessage("void code");
        assertThat(context.entries()).isEmpty();
    }

    private static List<Code> codes(Query<Parcel> query) {
        return query.select(Atlas_Parcel_.code).toList();
    }
}
