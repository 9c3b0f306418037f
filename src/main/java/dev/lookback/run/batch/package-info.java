/** Checks many traces, and keeps their results so that a run can resume. */
@NullMarked
package dev.lookback.run.batch;

import org.jspecify.annotations.NullMarked;
