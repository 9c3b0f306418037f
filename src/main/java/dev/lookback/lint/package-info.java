/** Finds every problem in the files that people write, including rules that are legal but surely not what was meant. */
@NullMarked
package dev.lookback.lint;

import org.jspecify.annotations.NullMarked;
