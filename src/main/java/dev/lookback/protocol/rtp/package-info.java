/** The analysis of RTP flows: jitter, telephone events, RTCP, and what the SDP of their call says of them. */
@NullMarked
package dev.lookback.protocol.rtp;

import org.jspecify.annotations.NullMarked;
