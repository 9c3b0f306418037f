/** Protocol definitions, and payloads to messages. */
@NullMarked
package dev.lookback.protocol;

import org.jspecify.annotations.NullMarked;
