package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.places.Places;
import dev.rize.query.Query;
import dev.rize.query.Sort;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Pages that an index reaches without fetching the rows before them. */
@Tag(Places.FILE)
class DeepPageTest {
    static class Score {
        @Key
        int id;

        @Index
        Integer points;

        @Index
        String text;
    }

    @Test
    void everyPageIsThatPartOfTheWholeOrder() {
        Random random = new Random(8);
        try (Database db = Rize.inMemory();
                TransactionGroup group = db.createTransactionGroup();
                var context = new DbContext(group)) {
            DbSet<Score> scores = context.set(Score.class);
            for (int id = 1; id <= 60; id++) {
                var score = new Score();
                score.id = id;
                score.points = random.nextInt(5) == 0 ? null : random.nextInt(12);
                score.text = "x".repeat(random.nextBoolean() ? 600 : 1) + random.nextInt(9);
                scores.add(score);
                context.saveChanges();
                if (id == 50) {
                    group.commit();
                }
            }
            var points = DeepPageTest_Score_.points;
            var text = DeepPageTest_Score_.text;
            var id = DeepPageTest_Score_.id;
            Comparator<Score> byPoints =
                    Comparator.comparing(score -> score.points, Comparator.nullsFirst(Comparator.naturalOrder()));
            Comparator<Score> byText = Comparator.comparing(score -> score.text);
            Map<List<Sort<Score>>, Comparator<Score>> orders = Map.of(
                    List.of(points.asc()), byPoints,
                    List.of(points.desc(), id.asc()), byPoints.reversed(),
                    List.of(points.asc(), id.desc()), byPoints.thenComparing(score -> -score.id),
                    List.of(points.desc(), text.asc()), byPoints.reversed().thenComparing(byText),
                    List.of(text.asc(), id.asc()), byText,
                    List.of(text.desc()), byText.reversed());
            for (Query<Score> rows : List.of(scores, scores.where(points.gt(3)), scores.where(points.in(2, 5, 9)))) {
                orders.forEach((order, comparator) -> {
                    List<Score> all = rows.toList().stream().sorted(comparator).toList();
                    for (int skip = 0; skip < 63; skip++) {
                        assertThat(rows.orderBy(order).skip(skip).limit(2).toList())
                                .as("%s from %d", order, skip)
                                .isEqualTo(all.stream().skip(skip).limit(2).toList());
                    }
                });
            }
            assertThat(scores.orderBy(points.asc(), id.asc()).skip(9).limit(2).explain())
                    .contains("which gives the order");
        }
    }
}
