/** Spring's transactions as transaction groups, each with one context. */
@NullMarked
package dev.rize.spring.transaction;

import org.jspecify.annotations.NullMarked;
