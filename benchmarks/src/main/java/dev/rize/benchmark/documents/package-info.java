/** Orders as documents, in Rize and in Nitrite. Each call that writes is synced before it returns. */
@NullMarked
package dev.rize.benchmark.documents;

import org.jspecify.annotations.NullMarked;
