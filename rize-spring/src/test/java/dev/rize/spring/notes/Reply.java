package dev.rize.spring.notes;

import java.util.function.Consumer;
import org.springframework.context.ApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;

/** What each life of a restarted application does: answers the latest note, through a proxy, a lambda and auditing. */
public final class Reply implements Consumer<ApplicationContext> {
    @Override
    public void accept(ApplicationContext application) {
        Notes notes = application.getBean(Notes.class);
        application.getBean(TransactionTemplate.class).executeWithoutResult(status -> {
            long count = notes.count();
            Note latest = notes.findOne(note -> note.id == count).orElseGet(() -> notes.save(new Note("first", 0)));
            int depth = 0;
            for (Note note = latest; note != null; note = note.getParent()) {
                depth++;
            }
            latest.replies.add(new Note("reply", depth));
            System.out.println("depth " + depth);
        });
    }
}
