/** Settings: any value or object under a string key, in the same file and transaction as all else. */
@NullMarked
package dev.rize.setting;

import org.jspecify.annotations.NullMarked;
