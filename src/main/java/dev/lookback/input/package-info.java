/** Opens the files of a trace, whatever their format, and merges them by time. */
@NullMarked
package dev.lookback.input;

import org.jspecify.annotations.NullMarked;
