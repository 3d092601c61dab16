package dev.rize.processor.compiler;

/** Abandons an entity for this round, because it uses something that another processor may yet generate. */
public final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnresolvedException() {
        super(null, null, false, false);
    }
}
