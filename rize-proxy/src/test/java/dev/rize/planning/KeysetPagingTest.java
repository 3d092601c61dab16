package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.places.Places;
import dev.rize.query.Attribute;
import dev.rize.query.Query;
import dev.rize.query.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class KeysetPagingTest {
    /** One step of an order, for Rize and for a list. */
    private record Step(Sort<Book> sort, Comparator<Book> comparator, Function<Book, Object> value) {}

    @Property(tries = 6, seed = "20261220")
    @Tag(Places.MANY_REQUESTS)
    void pagesGiveEachRowOnceInTheOrderAskedFor(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch();
                var library = new Library(db)) {
            library.addBooks(40 + random.nextInt(40), book -> {
                book.year = book.pages = random.nextInt(4) == 0 ? null : random.nextInt(5) - 2;
                book.status = random.nextInt(4) == 0 ? null : "ab".repeat(random.nextInt(3));
            });
            List<Step> firsts = new ArrayList<>(steps(Book_.year, book -> book.year));
            firsts.addAll(steps(Book_.pages, book -> book.pages));
            firsts.addAll(steps(Book_.id, book -> book.id));
            List<Step> seconds = steps(Book_.status, book -> book.status);
            List<Query<Book>> queries = List.of(
                    library.books,
                    library.books.where(Book_.year.ge(-1)),
                    library.books.where(Book_.year.in(null, -2, 1)),
                    library.books.where(Book_.status.eq("ab")));
            for (Query<Book> query : queries) {
                checkPages(query, List.of(), random);
                for (Step first : firsts) {
                    checkPages(query, List.of(first), random);
                    checkPages(query, List.of(first, seconds.get(random.nextInt(seconds.size()))), random);
                }
            }
        }
    }

    @Test
    void pageFollowsARowThatIsGoneAndIgnoresEarlierInserts() {
        try (Database db = Places.scratch();
                var library = new Library(db)) {
            library.addBooks(5, book -> book.year = 10 * book.id);
            Query<Book> byYear = library.books.orderBy(Book_.year.asc());
            Book last = byYear.limit(2).toList().get(1);
            library.books.remove(last);
            library.books.addAll(List.of(new Book(6), new Book(7)));
            library.saveChanges();
            assertThat(OnLibrary.ids(byYear.after(last).limit(2))).containsExactly(3, 4);
        }
    }

    @Test
    void pageFollowsARowInTheOrderOfItsTarget() {
        try (Database db = Places.scratch();
                var library = new Library(db)) {
            library.authors.addAll(List.of(new Author(1, "Zoe"), new Author(2, "Ann")));
            library.addBooks(6, book -> book.authorId = book.id % 3);
            Query<Book> byAuthor =
                    library.books.orderBy(Book_.author.then(Author_.name).asc());
            assertThat(OnLibrary.ids(byAuthor.after(library.books.find(3).orElseThrow())))
                    .containsExactly(6, 2, 5, 1, 4);
            assertThat(OnLibrary.ids(byAuthor.after(library.books.find(5).orElseThrow())))
                    .containsExactly(1, 4);
        }
    }

    private static void checkPages(Query<Book> query, List<Step> steps, Random random) {
        Comparator<Book> order = Comparator.comparingInt(unused -> 0);
        for (Step step : steps) {
            order = order.thenComparing(step.comparator);
        }
        List<Book> expected = query.toList().stream()
                .sorted(order.thenComparing(book -> book.id))
                .toList();
        Query<Book> sorted = query.orderBy(steps.stream().map(Step::sort).toList());
        int size = 1 + random.nextInt(9);
        List<Book> seen = new ArrayList<>();
        List<Book> page = sorted.limit(size).toList();
        while (!page.isEmpty() && seen.size() <= expected.size()) {
            seen.addAll(page);
            Book last = page.get(page.size() - 1);
            Query<Book> rest = random.nextBoolean() ? sorted.after(last) : sorted.afterValues(position(steps, last));
            assertThat(rest.count()).isEqualTo(expected.size() - seen.size());
            page = rest.limit(size).toList();
        }
        assertThat(OnLibrary.ids(seen)).as(sorted.explain()).isEqualTo(OnLibrary.ids(expected));
    }

    private static Object[] position(List<Step> steps, Book last) {
        return Stream.concat(steps.stream().map(step -> step.value.apply(last)), Stream.of(last.id))
                .toArray();
    }

    /** Both directions with the default placement of nulls, and with each one named. */
    private static <V extends Comparable<V>> List<Step> steps(Attribute<Book, V> field, Function<Book, V> value) {
        Comparator<V> up = Comparator.naturalOrder();
        Comparator<V> down = Comparator.reverseOrder();
        return List.of(
                step(field.asc(), value, Comparator.nullsFirst(up)),
                step(field.asc().nullsFirst(), value, Comparator.nullsFirst(up)),
                step(field.asc().nullsLast(), value, Comparator.nullsLast(up)),
                step(field.desc(), value, Comparator.nullsLast(down)),
                step(field.desc().nullsFirst(), value, Comparator.nullsFirst(down)),
                step(field.desc().nullsLast(), value, Comparator.nullsLast(down)));
    }

    private static <V> Step step(Sort<Book> sort, Function<Book, V> value, Comparator<V> order) {
        return new Step(sort, Comparator.comparing(value, order), value::apply);
    }
}
