/** Follows pipes and files that are still being written. */
@NullMarked
package dev.lookback.input.live;

import org.jspecify.annotations.NullMarked;
