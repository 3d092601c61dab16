package dev.rize.examples.library;

import dev.rize.spring.RizeRepository;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;

interface Books extends RizeRepository<Book, Long> {
    Page<Book> findByTitleContainingIgnoreCase(String text, Pageable page);
}
