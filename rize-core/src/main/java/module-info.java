/** Rize, an embedded object database. Start at {@link dev.rize.DbContext}. */
@SuppressWarnings("module") // the modules that it exports to are built later
module dev.rize.core {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires io.github.classgraph;
    requires re2j;

    exports dev.rize;
    exports dev.rize.annotation;
    exports dev.rize.document;
    exports dev.rize.blob;
    exports dev.rize.collection;
    exports dev.rize.contents;
    exports dev.rize.dynamic;
    exports dev.rize.error;
    exports dev.rize.query;
    exports dev.rize.series;
    exports dev.rize.setting;
    exports dev.rize.spi;
    exports dev.rize.query.code to
            dev.rize.proxy;
    exports dev.rize.cursor to
            dev.rize.cluster;
    exports dev.rize.encoding to
            dev.rize.cluster;
    exports dev.rize.io to
            dev.rize.cluster;
    exports dev.rize.storage to
            dev.rize.cluster;

    uses dev.rize.spi.Backend.Provider;
    uses dev.rize.query.code.LambdaReader;
    uses dev.rize.spi.ProxyFactory;
}
