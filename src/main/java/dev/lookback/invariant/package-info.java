/** Invariant files to an immutable model. */
@NullMarked
package dev.lookback.invariant;

import org.jspecify.annotations.NullMarked;
