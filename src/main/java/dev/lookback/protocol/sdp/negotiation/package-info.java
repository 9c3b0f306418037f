/** Follows offers and answers through the SIP messages of each call (RFC 6337), to know what media is agreed. */
@NullMarked
package dev.lookback.protocol.sdp.negotiation;

import org.jspecify.annotations.NullMarked;
