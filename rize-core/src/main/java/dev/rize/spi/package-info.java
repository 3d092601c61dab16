/**
 * What generated codecs, proxies and storage back ends compile against. Applications have no need of it.
 */
@NullMarked
package dev.rize.spi;

import org.jspecify.annotations.NullMarked;
