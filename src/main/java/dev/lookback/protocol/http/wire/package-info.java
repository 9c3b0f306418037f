/** Turns the bytes of an HTTP/1 or HTTP/2 connection into requests, each with its answer. */
@NullMarked
package dev.lookback.protocol.http.wire;

import org.jspecify.annotations.NullMarked;
