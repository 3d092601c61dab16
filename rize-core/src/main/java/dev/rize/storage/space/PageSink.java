package dev.rize.storage.space;

import dev.rize.storage.page.Extent;

/** Is given pages that nothing can reach any more. */
public interface PageSink {
    void release(Extent pages);
}
