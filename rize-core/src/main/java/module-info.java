/** Rize, an embedded object database. Start at {@code dev.rize.DbContext}. */
module dev.rize.core {
    requires static transitive org.jspecify;

    exports dev.rize.annotation;
    exports dev.rize.error;
    exports dev.rize.query;
    exports dev.rize.spi;
}
