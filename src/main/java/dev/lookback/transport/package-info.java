/** Packets to payloads: link layers, tunnels, and IP, TCP and SCTP reassembly. */
@NullMarked
package dev.lookback.transport;

import org.jspecify.annotations.NullMarked;
