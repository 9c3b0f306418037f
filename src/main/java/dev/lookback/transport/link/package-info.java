/** Link layers: the headers that come before IP. */
@NullMarked
package dev.lookback.transport.link;

import org.jspecify.annotations.NullMarked;
