/** Checks invariants over a stream of messages, in one pass. It knows no protocol and no file format. */
@NullMarked
package dev.lookback.engine;

import org.jspecify.annotations.NullMarked;
