/** TCP: orders the bytes of each connection and cuts them into messages. */
@NullMarked
package dev.lookback.transport.tcp;

import org.jspecify.annotations.NullMarked;
