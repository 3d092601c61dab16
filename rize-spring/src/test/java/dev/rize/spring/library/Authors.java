package dev.rize.spring.library;

import java.util.Collection;
import java.util.List;
import org.springframework.data.repository.CrudRepository;

public interface Authors extends CrudRepository<Author, Long>, Greetings {
    Author findByName(String name);

    List<Author> findByAddressCity(String city);

    List<Author> findByBooksIsEmpty();

    List<Author> findByBooksIsNotEmpty();

    List<Author> findByBooksContaining(Book book);

    List<Author> findDistinctByBooksPagesGreaterThanAndBooksLentTrue(int pages);

    List<Author> findDistinctByBooksPagesIsNull();

    List<Author> findDistinctByBooksTagsIn(Collection<String> tags);

    default Long idOf(String name) {
        return findByName(name).getId();
    }
}
