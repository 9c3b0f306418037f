/** Addresses, endpoints and sets of nodes. */
@NullMarked
package dev.lookback.event.address;

import org.jspecify.annotations.NullMarked;
