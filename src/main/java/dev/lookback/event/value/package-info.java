/** Fields and their values, packed into arrays of longs. */
@NullMarked
package dev.lookback.event.value;

import org.jspecify.annotations.NullMarked;
