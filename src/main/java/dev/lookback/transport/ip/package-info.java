/** IPv4 and IPv6 with fragment reassembly, IPsec and UDP. */
@NullMarked
package dev.lookback.transport.ip;

import org.jspecify.annotations.NullMarked;
