/** Synthetic captures: many interleaved sessions, with faults planted in some if that is asked for. */
@NullMarked
package dev.lookback.generate;

import org.jspecify.annotations.NullMarked;
