/** Messages that refuse nothing, and still show that something went wrong. */
@NullMarked
package dev.lookback.procedure.fault;

import org.jspecify.annotations.NullMarked;
