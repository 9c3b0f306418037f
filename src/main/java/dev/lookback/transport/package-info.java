/** What all packet layers share. The layers are in the subpackages, and {@code decode} connects them. */
@NullMarked
package dev.lookback.transport;

import org.jspecify.annotations.NullMarked;
