/** JSON Lines, one message a line, to messages. */
@NullMarked
package dev.lookback.jsonl;

import org.jspecify.annotations.NullMarked;
