/** Gives an answer some values of its request, as a definition's {@code <recall>} declares. */
@NullMarked
package dev.lookback.protocol.recall;

import org.jspecify.annotations.NullMarked;
