/** Parses display filters. */
@NullMarked
package dev.lookback.filter.syntax;

import org.jspecify.annotations.NullMarked;
