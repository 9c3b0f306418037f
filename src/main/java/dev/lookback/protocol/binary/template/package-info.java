/** Remembers how a binary message was decoded, so that later ones of the same structure need no decoding. */
@NullMarked
package dev.lookback.protocol.binary.template;

import org.jspecify.annotations.NullMarked;
