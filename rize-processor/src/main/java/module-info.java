/** The annotation processor of Rize. It belongs on the processor path, and no application needs it at run time. */
module dev.rize.processor {
    requires com.github.javaparser.core;
    requires com.palantir.javapoet;
    requires java.compiler;
    requires jdk.compiler;
    requires static org.jspecify;

    provides javax.annotation.processing.Processor with
            dev.rize.processor.RizeProcessor;
}
