package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spring.Query;
import dev.rize.spring.library.Book;
import dev.rize.spring.repository.RizeRepositoryFactory;
import dev.rize.spring.transaction.OpenInView;
import dev.rize.spring.transaction.RizeTemplate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.repository.NoRepositoryBean;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.query.QueryCreationException;
import org.springframework.transaction.support.TransactionTemplate;

/** What a repository on Rize has that one on JPA has not. */
@SpringBootTest
class RepositoryTest {
    @Autowired
    Notes notes;

    @Autowired
    RizeTemplate rize;

    @Autowired
    TransactionTemplate transaction;

    @Autowired
    Clerk clerk;

    private List<Note> saved;

    private static List<String> titles(Iterable<Note> found) {
        return StreamSupport.stream(found.spliterator(), false)
                .map(note -> note.title)
                .toList();
    }

    @BeforeEach
    void fill() {
        clerk.name = "ann";
        clerk.now = Clerk.START;
        notes.deleteAllInBatch();
        saved = notes.saveAllAndFlush(
                List.of(new Note("a", 1), new Note("B", 2), new Note("b", 3), new Note("c", null)));
    }

    @Test
    void filtersAndLambdas() {
        int least = 2;

        assertThat(titles(notes.findAll(Note_.rank.ge(least), Sort.by("rank").descending())))
                .containsExactly("b", "B");
        assertThat(titles(notes.findAll(note -> note.title.equalsIgnoreCase("b"))))
                .containsExactly("B", "b");
        assertThat(notes.findAll(note -> note.rank != null, PageRequest.of(0, 2))
                        .getTotalElements())
                .isEqualTo(3);
        assertThat(notes.findOne(Note_.rank.isNull()).orElseThrow().title).isEqualTo("c");
        assertThat(notes.count(note -> note.rank != null && note.rank > least)).isEqualTo(1);
        assertThat(notes.exists(Note_.title.eq("z"))).isFalse();
        assertThat(notes.<Long>query(all -> all.sum(Note_.rank))).isEqualTo(6);
        assertThat(titles(notes.findByTitleMatches("[ac]"))).containsExactly("a", "c");
    }

    @Test
    void filterStringsBindTheirArgumentsAsData() {
        assertThat(titles(notes.numbered("b", 2))).containsExactly("b", "B");
        assertThat(notes.numbered("x' OR rank > '0", 0)).isEmpty();
        assertThat(titles(notes.named("^c", List.of(1), PageRequest.of(0, 5)))).containsExactly("a", "c");
        assertThat(notes.between(2, 3)).isEqualTo(2);
        assertThat(notes.dropUnranked()).isEqualTo(1);
        assertThat(notes.count()).isEqualTo(3);
    }

    @Test
    void theEverydayMethodsOfJpaRepository() {
        assertThat(notes.getReferenceById(saved.get(0).id).title).isEqualTo("a");
        assertThatThrownBy(() -> notes.getReferenceById(-1L)).isInstanceOf(EmptyResultDataAccessException.class);
        notes.deleteAllInBatch(saved.subList(0, 1));
        notes.deleteAllByIdInBatch(List.of(saved.get(1).id, -1L));
        assertThat(titles(notes.findAll())).containsExactly("b", "c");
    }

    @Test
    void pagesStayWithinTop() {
        Page<Note> second = notes.findTop3By(PageRequest.of(1, 2));

        assertThat(titles(second)).containsExactly("b");
        assertThat(notes.findTop3By(PageRequest.of(0, 2)).getTotalElements()).isEqualTo(3);
    }

    @Test
    void aBulkUpdateKeepsAPendingEditAndShowsInTheEntity() {
        transaction.executeWithoutResult(status -> {
            Note note = notes.getReferenceById(saved.get(0).id);
            note.title = "edited";
            notes.query(all -> all.updateAll(Note_.rank.set(9)));
            assertThat(note.rank).isEqualTo(9);
        });

        assertThat(titles(notes.findAll(Note_.rank.eq(9)))).containsExactly("edited", "B", "b", "c");
    }

    @Test
    void scrollingMeetsEachRowOnceAmongNullsAndTies() {
        Random random = new Random(1);
        notes.saveAll(Stream.generate(() ->
                        new Note("nN".substring(random.nextInt(2)), random.nextBoolean() ? null : random.nextInt(3)))
                .limit(25)
                .toList());
        for (Sort.Order order : List.of(
                Sort.Order.asc("rank"),
                Sort.Order.desc("rank"),
                Sort.Order.asc("rank").nullsLast(),
                Sort.Order.desc("rank").nullsFirst(),
                Sort.Order.desc("title").ignoreCase())) {
            List<Long> expected =
                    notes.findAll(Sort.by(order)).stream().map(note -> note.id).toList();
            for (boolean forward : List.of(true, false)) {
                List<Long> seen = new ArrayList<>();
                ScrollPosition position = forward
                        ? ScrollPosition.keyset()
                        : ScrollPosition.keyset().backward();
                Window<Note> window;
                do {
                    window = notes.findBy(position, Sort.by(order), Limit.of(4));
                    seen.addAll(
                            forward ? seen.size() : 0,
                            window.map(note -> note.id).toList());
                    position = window.positionAt(forward ? window.size() - 1 : 0);
                } while (window.hasNext() && seen.size() < 99);
                assertThat(seen).as(order + ", forward: " + forward).isEqualTo(expected);
            }
        }
    }

    @Test
    void whatIsWrittenIsAuditedAndNothingElse() {
        clerk.name = "bo";
        clerk.now = Clerk.START.plusSeconds(60);

        transaction.executeWithoutResult(status -> {
            List<Note> all = notes.findAll();
            all.get(0).rank = 7;
            all.get(1).replies.add(new Note("reply", null));
        });

        assertThat(notes.findAll())
                .extracting(note -> note.title + " " + note.creator + " " + note.created.getEpochSecond() % 100 + " "
                        + note.editor + " " + note.changed.getEpochSecond() % 100)
                .containsExactly(
                        "a ann 0 bo 60", "B ann 0 ann 0", "b ann 0 ann 0", "c ann 0 ann 0", "reply bo 60 bo 60");
    }

    @Test
    void navigationsLoadWhileAViewIsOpen() {
        transaction.executeWithoutResult(
                status -> notes.findAll().get(0).replies.add(new Note("reply", null)));
        Note late;
        OpenInView view = OpenInView.start();
        try (view) {
            Note reply = notes.findOne(Note_.title.eq("reply")).orElseThrow();
            late = notes.findOne(Note_.title.eq("reply")).orElseThrow();
            assertThat(reply.getParent().title).isEqualTo("a");
            reply.rank = 5;
            notes.save(reply);
        }

        assertThatThrownBy(late::getParent).hasMessageContaining("include");
        assertThat(titles(notes.findAll(Note_.rank.eq(5)))).containsExactly("reply");
    }

    @NoRepositoryBean
    interface Misspelt extends Repository<Note, Long> {
        List<Note> findByTitel(String title);
    }

    interface FarOff extends Repository<Note, Long> {
        List<Note> findByCreatedWhen(Instant moment);
    }

    interface NotStored extends Repository<Book, Long> {
        List<Book> findByRemark(String remark);
    }

    interface TooFewArguments extends Repository<Note, Long> {
        List<Note> findByRankBetween(int low);
    }

    interface WrongKeyword extends Repository<Note, Long> {
        List<Note> findByRankLike(String pattern);
    }

    interface BadFilter extends Repository<Note, Long> {
        @Query("rnak > ?1")
        List<Note> above(int rank);
    }

    interface BadParameter extends Repository<Note, Long> {
        @Query("rank > :least")
        List<Note> above(int rank);
    }

    interface BadProjection extends Repository<Note, Long> {
        record Line(String titel) {}

        List<Line> findByRank(int rank);
    }

    interface Jpql extends Repository<Note, Long> {
        @org.springframework.data.jpa.repository.Query("select n from Note n")
        List<Note> findByRank(int rank);
    }

    @Test
    void aMethodThatCannotWorkFailsAtStartUp() {
        Map.<Class<?>, List<String>>of(
                        Misspelt.class, List.of("Misspelt.findByTitel", "title"),
                        FarOff.class, List.of("findByCreatedWhen", "created"),
                        NotStored.class, List.of("findByRemark", "remark"),
                        TooFewArguments.class, List.of("findByRankBetween", "takes 2 arguments"),
                        WrongKeyword.class, List.of("findByRankLike", "does not apply to rank"),
                        BadFilter.class, List.of("BadFilter.above", "rank"),
                        BadParameter.class, List.of(":least", "[rank]"),
                        BadProjection.class, List.of("Line", "title"),
                        Jpql.class, List.of("dev.rize.spring.Query"))
                .forEach((repository, parts) -> assertThatThrownBy(
                                () -> new RizeRepositoryFactory(rize).getRepository(repository))
                        .isInstanceOf(QueryCreationException.class)
                        .hasMessageContainingAll(parts.toArray(String[]::new)));
    }
}
