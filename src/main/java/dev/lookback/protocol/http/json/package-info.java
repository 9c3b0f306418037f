/** Reads the JSON content of HTTP messages. */
@NullMarked
package dev.lookback.protocol.http.json;

import org.jspecify.annotations.NullMarked;
