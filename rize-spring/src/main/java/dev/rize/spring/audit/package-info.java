/** Fills the fields that carry Spring Data's auditing annotations. */
@NullMarked
package dev.rize.spring.audit;

import org.jspecify.annotations.NullMarked;
