/** Lazy references for Rize. An application requires this module, and reads {@code dev.rize.core} through it. */
module dev.rize.proxy {
    requires transitive dev.rize.core;
    requires net.bytebuddy;

    provides dev.rize.spi.ProxyFactory with
            dev.rize.proxy.SubclassProxyFactory;
    provides dev.rize.query.code.LambdaReader with
            dev.rize.proxy.lambda.BytecodeReader;
}
