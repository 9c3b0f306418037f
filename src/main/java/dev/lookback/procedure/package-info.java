/** Follows each attempt at a procedure, as the protocol definitions declare them, and tells how it ended. */
@NullMarked
package dev.lookback.procedure;

import org.jspecify.annotations.NullMarked;
