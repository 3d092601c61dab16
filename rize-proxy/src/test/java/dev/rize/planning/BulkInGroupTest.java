package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BulkInGroupTest extends OnLibrary {
    @BeforeEach
    void fill() {
        addFewRows();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheGroupSeesItsWritesUntilItCommits(boolean exclusive) {
        try (TransactionGroup group = group(exclusive);
                var inside = new Library(group)) {
            inside.books.add(new Book(4));
            inside.saveChanges();
            assertThat(inside.books.updateAll(Book_.status.set("moved"))).isEqualTo(4);
            inside.books.where(Book_.id.eq(1)).deleteAll();
            assertThat(ids(inside.books.where(Book_.status.eq("moved")))).containsExactly(2, 3, 4);
            assertThat(ids(stored().books.where(Book_.status.isNull()))).containsExactly(1, 2, 3);
            group.commit();
        }
        assertThat(ids(stored().books.where(Book_.status.eq("moved")))).containsExactly(2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rollbackRestoresRowsAndVersions(boolean exclusive) {
        try (TransactionGroup group = group(exclusive);
                var inside = new Library(group)) {
            Book updated = inside.books.find(3).orElseThrow();
            Book deleted = inside.books.find(1).orElseThrow();
            Author ann = deleted.author();
            assertThat(ids(ann.books)).containsExactly(1, 2);
            inside.books.updateAll(Book_.pages.set(7));
            inside.books.where(Book_.id.eq(1)).deleteAll();
            group.rollback();
            assertThat(stored().books.select(Book_.pages).toList()).containsExactly(100, 200, 300);
            assertThat(stored().reviews.count()).isEqualTo(3);
            assertThat(updated.version).isEqualTo(1);
            assertThat(inside.books.find(3).orElseThrow().pages).isEqualTo(300);
            assertThat(ids(inside.authors.find(1).orElseThrow().books)).containsExactly(1, 2);
            assertThat(inside.saveChanges()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void failedWriteLeavesTheGroupsEarlierWork(boolean exclusive) {
        try (TransactionGroup group = group(exclusive);
                var inside = new Library(group)) {
            inside.books.updateAll(Book_.pages.set(7));
            assertThatThrownBy(() -> inside.books.updateAll(Book_.pages.set(8), Book_.shelf.set(1)))
                    .isInstanceOf(ConstraintException.class);
            group.commit();
        }
        assertThat(stored().books.select(Book_.pages).toList()).containsExactly(7, 7, 7);
    }

    @Test
    void shiftOfAUniqueColumnCommitsAfterAnotherWriter() {
        try (TransactionGroup group = db.createTransactionGroup();
                var inside = new Library(group)) {
            inside.books.updateAll(Book_.shelf.setTo(Book_.shelf.plus(1)));
            library.authors.updateAll(Author_.city.set("Oslo"));
            group.commit();
        }
        assertThat(stored().books.select(Book_.shelf).toList()).containsExactly(2, 3, 4);
    }

    @Test
    void firstWriterOfARowWins() {
        try (TransactionGroup group = db.createTransactionGroup();
                var inside = new Library(group)) {
            inside.books.updateAll(Book_.pages.set(7));
            library.books.where(Book_.id.eq(2)).updateAll(Book_.pages.set(8));
            assertThatThrownBy(group::commit).isInstanceOf(ConflictException.class);
        }
        assertThat(stored().books.select(Book_.pages).toList()).containsExactly(100, 8, 300);
    }

    private TransactionGroup group(boolean exclusive) {
        return exclusive ? db.createExclusiveGroup() : db.createTransactionGroup();
    }
}
