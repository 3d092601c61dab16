package dev.rize.spring.transaction;

import dev.rize.DbContext;
import dev.rize.TransactionGroup;
import java.util.function.IntSupplier;

/** A context that knows when it is saving, so that a query from an auditor or a callback does not flush again. */
final class UnitContext extends DbContext {
    private int saves;

    UnitContext(TransactionGroup group) {
        super(group);
    }

    void flush() {
        if (saves == 0) {
            saveChanges();
        }
    }

    @Override
    public int saveChanges() {
        return saving(super::saveChanges);
    }

    @Override
    public int saveChangesOf(Object entity) {
        return saving(() -> super.saveChangesOf(entity));
    }

    private int saving(IntSupplier save) {
        saves++;
        try {
            return save.getAsInt();
        } finally {
            saves--;
        }
    }
}
