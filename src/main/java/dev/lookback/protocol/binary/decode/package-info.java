/** Compiles a binary layout and decodes messages with it. */
@NullMarked
package dev.lookback.protocol.binary.decode;

import org.jspecify.annotations.NullMarked;
