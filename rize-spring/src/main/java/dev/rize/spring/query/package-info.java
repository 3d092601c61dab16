/** Spring Data's ways to ask and to be answered, as Rize's queries. Applications have no need of it. */
@NullMarked
package dev.rize.spring.query;

import org.jspecify.annotations.NullMarked;
