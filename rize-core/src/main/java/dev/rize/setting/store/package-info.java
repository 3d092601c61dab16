/** The table of the settings. */
@NullMarked
package dev.rize.setting.store;

import org.jspecify.annotations.NullMarked;
