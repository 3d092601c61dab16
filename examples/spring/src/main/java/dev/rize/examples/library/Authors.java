package dev.rize.examples.library;

import java.util.Optional;
import org.springframework.data.repository.ListCrudRepository;

interface Authors extends ListCrudRepository<Author, Long> {
    Optional<Author> findByName(String name);
}
