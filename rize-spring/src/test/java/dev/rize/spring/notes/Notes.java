package dev.rize.spring.notes;

import dev.rize.spring.Query;
import dev.rize.spring.RizeRepository;
import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.repository.query.Param;

interface Notes extends RizeRepository<Note, Long> {
    @Query(value = "rank >= ?2 AND ~title = ?1", orderBy = "!rank")
    List<Note> numbered(String title, int rank);

    @Query("rank IN :ranks OR title = :text OR title = ':text ?1' OR title LIKE :text")
    Page<Note> named(@Param("text") String title, Collection<Integer> ranks, Pageable page);

    @Query(value = "rank BETWEEN ? AND ? AND created < 2999-01-01T10:30:00Z", action = Query.Action.COUNT)
    long between(int low, int high);

    @Query(value = "rank IS NULL", action = Query.Action.DELETE)
    int dropUnranked();

    List<Note> findByTitleMatches(String regex);

    Window<Note> findBy(ScrollPosition position, Sort sort, Limit limit);

    Page<Note> findTop3By(Pageable page);
}
