package dev.rize.spring.both;

import dev.rize.spring.library.Book;
import dev.rize.spring.library.Books;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.event.EventListener;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionalEventListener;

/** A service, as an application would write it. */
class Desk {
    final List<String> heard = new CopyOnWriteArrayList<>();
    private final Books books;

    Desk(Books books) {
        this.books = books;
    }

    List<String> heard() {
        return heard;
    }

    @Transactional
    public void retitleAndThrow(String title, Exception failure) throws Exception {
        books.findByTitle(title).orElseThrow().setTitle("Changed");
        throw failure;
    }

    @Transactional(rollbackFor = IOException.class, noRollbackFor = IllegalStateException.class)
    public void retitleWithRules(String title, Exception failure) throws Exception {
        retitleAndThrow(title, failure);
    }

    @EventListener
    void lent(Book.Lent event) {
        heard.add("at once " + event.title());
    }

    @TransactionalEventListener
    void lentForGood(Book.Lent event) {
        heard.add("after commit " + event.title());
    }
}
