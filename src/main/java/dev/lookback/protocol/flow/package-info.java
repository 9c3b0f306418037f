/** Protocols whose packets are too many to be messages. Each flow of packets yields a few messages instead. */
@NullMarked
package dev.lookback.protocol.flow;

import org.jspecify.annotations.NullMarked;
