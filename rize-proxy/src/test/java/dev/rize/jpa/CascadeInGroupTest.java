package dev.rize.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToOne;
import org.junit.jupiter.api.Test;

class CascadeInGroupTest {
    @Entity
    static class Frame {
        @Id
        int id = 1;

        @OneToOne(cascade = CascadeType.REMOVE)
        Picture picture = new Picture();
    }

    @Entity
    static class Picture {
        @Id
        int id = 1;
    }

    @Test
    void commitSparesATargetThatWasLetGoOfBeforeItsHolderWasRemoved() {
        try (Database db = Rize.inMemory()) {
            var context = new DbContext(db);
            context.set(Frame.class).add(new Frame());
            context.saveChanges();
            try (TransactionGroup group = db.createTransactionGroup()) {
                var inGroup = new DbContext(group);
                Frame frame = inGroup.set(Frame.class).find(1).orElseThrow();
                frame.picture = null;
                inGroup.saveChanges();
                inGroup.set(Frame.class).remove(frame);
                inGroup.saveChanges();
                group.commit();
            }
            assertThat(context.set(Picture.class).count()).isEqualTo(1);
            assertThat(db.verify().problems()).isEmpty();
        }
    }
}
