package dev.rize.document;

import dev.rize.document.store.DocumentRows;
import dev.rize.document.store.DocumentWriter;
import dev.rize.plain.ModelAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Several stores that are written together, in order, as a whole or not at all. An action after one sees its id before the
 * next document is read, and so can pass a parent's id to its child. A chain is not thread-safe.
 *
 * <pre>{@code
 * documents.chain()
 *         .store("customers", customer, id -> order.customerId = (Long) id)
 *         .store("orders", order)
 *         .write();
 * }</pre>
 */
public final class DocumentChain {
    private final ModelAccess access;
    private final List<DocumentWriter.Step> steps = new ArrayList<>();

    DocumentChain(ModelAccess access) {
        this.access = access;
    }

    /** Adds a document, as {@link DocumentStore#store} takes it. */
    public DocumentChain store(String collection, Object document) {
        return add(collection, document, null);
    }

    /** Adds a document, and an action on its id. The action runs under the write lock, so it must not write to the database itself. */
    public DocumentChain store(String collection, Object document, Consumer<Object> afterwards) {
        return add(collection, document, Objects.requireNonNull(afterwards, "afterwards"));
    }

    private DocumentChain add(String collection, Object document, @Nullable Consumer<Object> afterwards) {
        steps.add(new DocumentWriter.Step(
                DocumentRows.checked(collection), Objects.requireNonNull(document, "document"), afterwards));
        return this;
    }

    /**
     * Writes the documents: at once on a database, and in a group as part of that group. If it throws, the ids that it wrote
     * back into them are reset.
     *
     * @return their ids, in order
     */
    public List<Object> write() {
        List<Object> ids = new DocumentWriter(access).store(steps);
        steps.clear();
        return ids;
    }
}
