/** Joins data that a protocol sends in several of its messages. Start at {@link dev.lookback.protocol.segment.SegmentJoiner}. */
@NullMarked
package dev.lookback.protocol.segment;

import org.jspecify.annotations.NullMarked;
