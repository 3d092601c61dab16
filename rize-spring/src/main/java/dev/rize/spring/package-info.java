/** Repositories on Rize: what an application's own interfaces extend and are annotated with. */
@NullMarked
package dev.rize.spring;

import org.jspecify.annotations.NullMarked;
