/** Protocols of a start line, headers and a body, such as SIP. */
@NullMarked
package dev.lookback.protocol.text;

import org.jspecify.annotations.NullMarked;
