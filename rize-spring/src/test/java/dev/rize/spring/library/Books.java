package dev.rize.spring.library;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.data.repository.ListPagingAndSortingRepository;
import org.springframework.data.repository.query.QueryByExampleExecutor;

public interface Books
        extends ListCrudRepository<Book, Long>,
                ListPagingAndSortingRepository<Book, Long>,
                QueryByExampleExecutor<Book> {
    interface Cover {
        String getTitle();

        Byline getAuthor();

        interface Byline {
            String getName();
        }
    }

    record Size(String title, Integer pages) {}

    record Length(Integer pages) {}

    Optional<Book> findByTitle(String title);

    Book getByPages(Integer pages);

    List<Book> findByPages(Integer pages);

    List<Book> findByPagesNot(Integer pages);

    List<Book> findByPagesBetween(int low, int high);

    List<Book> findByPagesLessThan(int pages);

    List<Book> findByPagesLessThanEqual(int pages);

    List<Book> findByPagesGreaterThan(int pages);

    List<Book> findByPagesGreaterThanEqual(int pages);

    List<Book> findByPublishedBefore(LocalDate day);

    List<Book> findByPublishedAfter(LocalDate day);

    List<Book> findByPagesIsNull();

    List<Book> findByPagesNotNull();

    List<Book> findByPagesIn(Integer... pages);

    List<Book> findByPagesNotIn(Collection<Integer> pages);

    List<Book> findByLentTrue();

    List<Book> findByLentFalse();

    List<Book> findByTitleLike(String pattern);

    List<Book> findByTitleNotLike(String pattern);

    List<Book> findByTitleLikeIgnoreCase(String pattern);

    List<Book> findByTitleStartingWith(String text);

    List<Book> findByTitleEndingWith(String text);

    List<Book> findByTitleContaining(String text);

    List<Book> findByTitleNotContaining(String text);

    List<Book> findByTitleIgnoreCase(String title);

    List<Book> findByTitleInIgnoreCase(Collection<String> titles);

    List<Book> findByTitleAndPagesAndAuthorNameAllIgnoreCase(String title, int pages, String name);

    List<Book> findByTitleOrPagesAndLentTrue(String title, int pages);

    List<Book> findByAuthor(Author author);

    List<Book> findByAuthorId(long id);

    List<Book> findByAuthorIsNull();

    List<Book> findByAuthorAddressCity(String city);

    List<Book> findByTagsContaining(String tag);

    List<Book> findByTagsNotContaining(String tag);

    List<Book> findByTagsIsEmpty();

    List<Book> findByTagsStartingWith(String text);

    List<Book> findTop2ByPagesNotNullOrderByPagesDescTitleAsc();

    Book findFirstByOrderByTitleDesc();

    List<Book> findByLentFalse(Sort sort, Limit limit);

    Page<Book> findByPagesNotNull(Pageable page);

    Slice<Book> readByPagesNotNull(Pageable page);

    List<Book> queryByPagesNotNull(Pageable page);

    Stream<Book> streamByPagesNotNullOrderByTitle();

    Window<Book> findByTitleNotNull(ScrollPosition position, Sort sort, Limit limit);

    Window<Book> readByTitleNotNull(ScrollPosition position, Sort sort, Limit limit);

    List<Cover> findCoversByPagesOrderByTitle(int pages);

    Page<Size> findSizesByPagesNotNull(Pageable page);

    List<Length> findDistinctByPagesNotNullOrderByPages();

    <P> P findByTitle(String title, Class<P> type);

    int countByAuthorName(String name);

    boolean existsByTitle(String title);

    long deleteByPagesLessThan(int pages);

    List<Book> removeByAuthorName(String name);
}
