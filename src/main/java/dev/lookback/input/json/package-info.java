/** Reads JSON Lines. */
@NullMarked
package dev.lookback.input.json;

import org.jspecify.annotations.NullMarked;
