/** Compares the failures of a run with those of an earlier report. */
@NullMarked
package dev.lookback.report.baseline;

import org.jspecify.annotations.NullMarked;
