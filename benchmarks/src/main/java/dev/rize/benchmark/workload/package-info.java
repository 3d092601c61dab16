/** The timed work, which runs in worker JVMs. Workers print figures and checksums, and judge no target. */
@NullMarked
package dev.rize.benchmark.workload;

import org.jspecify.annotations.NullMarked;
