/** The vocabulary of the message stream: messages, their fields, and holes. */
@NullMarked
package dev.lookback.event;

import org.jspecify.annotations.NullMarked;
