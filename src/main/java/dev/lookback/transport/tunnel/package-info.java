/** Tunnels: headers that wrap a packet or message between other nodes. */
@NullMarked
package dev.lookback.transport.tunnel;

import org.jspecify.annotations.NullMarked;
