/** Writes messages by a binary layout. */
@NullMarked
package dev.lookback.protocol.binary.encode;

import org.jspecify.annotations.NullMarked;
