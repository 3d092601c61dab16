package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.places.Places;
import dev.rize.query.Filter;
import dev.rize.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Random filters across navigations give what Java gives on the loaded objects, whichever side the plan starts from. */
@Tag(Places.MANY_REQUESTS)
class JoinModelTest {
    private record Both<T>(Filter<T> filter, Predicate<T> holds) {
        Both<T> mixedWith(Both<T> other, Random random) {
            return switch (random.nextInt(4)) {
                case 0 -> new Both<>(filter.and(other.filter), holds.and(other.holds));
                case 1 -> new Both<>(filter.or(other.filter), holds.or(other.holds));
                case 2 -> new Both<>(filter.not(), holds.negate());
                default -> this;
            };
        }
    }

    @Property(tries = 10, seed = "20261221")
    void plansAgreeWithTheObjects(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch();
                var library = new Library(db)) {
            fill(library, random);
            List<Book> all = library.books.toList();
            int fromTheFarSide = 0;
            for (int i = 0; i < 150; i++) {
                Both<Book> test = onBooks(random, 2);
                Query<Book> query = library.books.where(test.filter);
                List<Integer> expected =
                        OnLibrary.ids(all.stream().filter(test.holds).toList());
                String plan = query.explain();
                assertThat(OnLibrary.ids(query)).as(plan).isEqualTo(expected);
                assertThat(query.count()).as(plan).isEqualTo(expected.size());
                fromTheFarSide += plan.contains("and follow") ? 1 : 0;
            }
            assertThat(fromTheFarSide).isBetween(10, 140);
        }
    }

    private static void fill(Library library, Random random) {
        List<Author> authors = new ArrayList<>();
        for (int id = 1; id <= 12; id++) {
            var author = new Author(id, null);
            author.city = text(random);
            author.motto = text(random);
            authors.add(author);
        }
        library.authors.addAll(authors);
        library.addBooks(60, book -> {
            book.status = text(random);
            book.authorId = random.nextInt(11);
            book.editor(random.nextBoolean() ? null : authors.get(random.nextInt(12)));
            library.reviews.add(new Review(book.id, 1 + random.nextInt(60), random.nextInt(5)));
        });
    }

    private static Both<Book> onBooks(Random random, int depth) {
        Both<Book> test = onBook(random, depth);
        return depth == 0 ? test : test.mixedWith(onBooks(random, depth - 1), random);
    }

    private static Both<Book> onBook(Random random, int depth) {
        String text = text(random);
        int stars = random.nextInt(5);
        return switch (random.nextInt(depth == 0 ? 4 : 5)) {
            case 0 -> new Both<>(Book_.status.eq(text), book -> Objects.equals(book.status, text));
            case 1 ->
                new Both<>(
                        Book_.author.then(Author_.city).eq(text),
                        book -> Objects.equals(book.author() == null ? null : book.author().city, text));
            case 2 ->
                new Both<>(
                        Book_.editor.then(Author_.motto).eq(text),
                        book -> Objects.equals(book.editor() == null ? null : book.editor().motto, text));
            case 3 ->
                new Both<>(
                        Book_.reviews.any(Review_.stars.ge(stars)),
                        book -> book.reviews.stream().anyMatch(review -> review.stars >= stars));
            default -> {
                Both<Book> sibling = onBooks(random, depth - 1);
                yield new Both<>(
                        Book_.author.then(Author_.books).any(sibling.filter),
                        book -> book.author() != null
                                && book.author().books.stream().anyMatch(sibling.holds));
            }
        };
    }

    private static String text(Random random) {
        return random.nextInt(4) == 0 ? null : "text " + random.nextInt(4);
    }
}
