/**
 * Where an application starts: open a database with {@link dev.rize.Rize}, and work with its entities through a
 * {@link dev.rize.DbContext}.
 *
 * <p>The data models share their verbs. {@code add} stores something new, {@code update} changes what is there, and
 * {@code remove} takes one thing away; {@code store} and {@code set} add or replace. {@code drop} removes a whole table,
 * collection or series. A look-up that may find nothing returns an {@code Optional}, and null is refused wherever it is
 * not marked {@code @Nullable}.
 */
@NullMarked
package dev.rize;

import org.jspecify.annotations.NullMarked;
