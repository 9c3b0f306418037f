/** Checks a trace while it is being captured. */
@NullMarked
package dev.lookback.run.watch;

import org.jspecify.annotations.NullMarked;
