/** Compiles and evaluates display filters. */
@NullMarked
package dev.lookback.filter.eval;

import org.jspecify.annotations.NullMarked;
