/** Reads invariant files. */
@NullMarked
package dev.lookback.rule.parse;

import org.jspecify.annotations.NullMarked;
