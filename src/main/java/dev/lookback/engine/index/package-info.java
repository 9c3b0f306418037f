/** Hash indexes of earlier messages, which expire by trace time. */
@NullMarked
package dev.lookback.engine.index;

import org.jspecify.annotations.NullMarked;
