package dev.rize.spi;

/**
 * Called by a proxy before a method touches a reference, given its position in {@link EntityModel#references}. It
 * serves one thread at a time, as its context does.
 */
public interface ReferenceLoader {
    /** Fills the field, unless it is loaded. */
    void load(int reference);

    /** Notes that the field is about to be overwritten, so that it needs no loading. */
    void assign(int reference);
}
