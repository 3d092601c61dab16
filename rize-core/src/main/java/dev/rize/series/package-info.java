/** Time series: records in the order of an index, stored in compressed column blocks. Start at {@link dev.rize.series.TimeSeries}. */
@NullMarked
package dev.rize.series;

import org.jspecify.annotations.NullMarked;
