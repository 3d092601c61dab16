package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.endtoend.Child;
import dev.rize.places.Places;
import dev.rize.query.Grouping;
import dev.rize.query.Query;
import dev.rize.query.Sort;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With room for some dozens of rows, each query takes many passes and still gives what a list does. */
@Tag(Places.FILE)
class SmallBudgetTest {
    @Test
    void sortsGroupsAndGatheredKeysAgreeWithAList(@TempDir Path folder) throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Queries.class, "-Ddev.rize.queryMemory=12000")) {
            assertThat(child.succeed()).containsExactly("sorted", "grouped", "distinct", "gathered");
        }
    }

    static final class Queries {
        private final Library library;
        private final List<Book> all;

        private Queries(Library library) {
            this.library = library;
            var random = new Random(7);
            IntStream.rangeClosed(1, 10).forEach(id -> library.authors.add(new Author(id, "Author " + id)));
            library.addBooks(1500, book -> {
                book.pages = random.nextInt(10) == 0 ? null : random.nextInt(300);
                book.year = random.nextInt(4);
                book.status = "status " + random.nextInt(4);
                book.copies = random.nextInt(50);
                book.authorId = 1 + random.nextInt(10);
            });
            all = library.books.toList();
        }

        public static void main(String[] arguments) {
            try (Database db = Rize.inMemory()) {
                var queries = new Queries(new Library(db));
                queries.sort();
                queries.group();
                queries.distinct();
                queries.gather();
            }
        }

        private void sort() {
            Comparator<Book> byPages =
                    Comparator.comparing(book -> book.pages, Comparator.nullsFirst(Comparator.reverseOrder()));
            List<Integer> expected = ids(all.stream().sorted(byPages));
            Sort<Book> sort = Book_.pages.desc().nullsFirst();
            assertThat(OnLibrary.ids(library.books.orderBy(sort))).isEqualTo(expected);
            assertThat(OnLibrary.ids(library.books.orderBy(sort).skip(700).limit(300)))
                    .isEqualTo(expected.subList(700, 1000));
            for (int skip = 0; skip < 1700; skip += 73) {
                assertThat(OnLibrary.ids(library.books.orderBy(sort).skip(skip).limit(40)))
                        .isEqualTo(expected.stream().skip(skip).limit(40).toList());
            }
            assertThat(OnLibrary.ids(library.books.orderBy(sort).skip(1200))).isEqualTo(expected.subList(1200, 1500));
            Query<Book> runs = library.books.orderBy(Book_.year.asc(), sort).limit(500);
            assertThat(runs.explain()).contains("which gives the order");
            assertThat(OnLibrary.ids(runs))
                    .isEqualTo(ids(all.stream()
                            .sorted(Comparator.<Book>comparingInt(book -> book.year)
                                    .thenComparing(byPages))
                            .limit(500)));

            var tested = new AtomicInteger();
            assertThat(library.books
                            .where(book -> tested.addAndGet(book.version) > 0)
                            .orderBy(sort)
                            .toList())
                    .hasSameSizeAs(all);
            assertThat(tested.get()).as("rows read in all passes").isGreaterThan(10 * all.size());
            System.out.println("sorted");
        }

        private void group() {
            Map<Integer, Long> sums = new TreeMap<>(Comparator.nullsFirst(Comparator.<Integer>naturalOrder()));
            all.forEach(book -> sums.merge(book.pages, book.copies, Long::sum));
            var sum = Book_.copies.sum();
            Grouping<Book> groups = library.books.groupBy(Book_.pages);
            assertThat(groups.select(Book_.pages, sum, Queries::pair).toList())
                    .isEqualTo(sums.entrySet().stream()
                            .map(each -> pair(each.getKey(), each.getValue()))
                            .toList());
            assertThat(groups.having(sum.gt(60))
                            .orderBy(sum.desc())
                            .select(Book_.pages)
                            .skip(3)
                            .toList())
                    .isEqualTo(sums.keySet().stream()
                            .filter(pages -> sums.get(pages) > 60)
                            .sorted(Comparator.comparing(pages -> -sums.get(pages)))
                            .skip(3)
                            .toList());
            assertThat(groups.select(sum).distinct().toList()).isEqualTo(List.copyOf(new TreeSet<>(sums.values())));
            System.out.println("grouped");
        }

        private void distinct() {
            assertThat(library.books
                            .orderBy(Book_.pages.desc())
                            .select(Book_.pages)
                            .distinct()
                            .toList())
                    .isEqualTo(all.stream()
                            .map(book -> book.pages)
                            .distinct()
                            .sorted(Comparator.nullsLast(Comparator.reverseOrder()))
                            .toList());
            System.out.println("distinct");
        }

        /** Refusing scans keeps the planner on the indexes, although they let more keys through than fit. */
        private void gather() {
            Query<Book> books = library.books.refuseScans();
            Query<Book> range = books.where(Book_.year.ge(2).and(Book_.copies.gt(5)));
            assertThat(OnLibrary.ids(range))
                    .isEqualTo(ids(all.stream().filter(book -> book.year >= 2 && book.copies > 5)));
            Query<Book> union = books.where(Book_.year.eq(1).or(Book_.status.eq("status 2")))
                    .orderBy(Book_.id.desc());
            assertThat(OnLibrary.ids(union))
                    .isEqualTo(ids(all.stream()
                            .filter(book -> book.year == 1 || book.status.equals("status 2"))
                            .sorted(Comparator.comparing(book -> -book.id))));
            Query<Book> joined = books.where(Book_.author.then(Author_.name).ge("Author 5"));
            assertThat(OnLibrary.ids(joined))
                    .isEqualTo(ids(all.stream().filter(book -> book.authorId >= 5 && book.authorId < 10)));
            assertThat(joined.count()).isEqualTo(joined.toList().size());
            System.out.println("gathered");
        }

        private static String pair(Integer pages, Long sum) {
            return pages + ": " + sum;
        }

        private static List<Integer> ids(Stream<Book> books) {
            return OnLibrary.ids(books.toList());
        }
    }
}
