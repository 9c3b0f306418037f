/** What every encoding of messages provides. Each encoding has a package of its own beside this one. */
@NullMarked
package dev.lookback.protocol.spi;

import org.jspecify.annotations.NullMarked;
