/** Session descriptions (RFC 8866), and how one differs from its offer or from the one before it. */
@NullMarked
package dev.lookback.protocol.sdp;

import org.jspecify.annotations.NullMarked;
