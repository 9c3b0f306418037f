/** Turns decoded packets into one ordered stream: sorting, duplicates, clocks and capture health. */
@NullMarked
package dev.lookback.stream;

import org.jspecify.annotations.NullMarked;
