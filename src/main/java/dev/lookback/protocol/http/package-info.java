/** Protocols of JSON over HTTP: their definitions, and the fields of their messages. */
@NullMarked
package dev.lookback.protocol.http;

import org.jspecify.annotations.NullMarked;
