/** Tells which call or subscriber each message belongs to, by the identifiers that protocol definitions declare. */
@NullMarked
package dev.lookback.session;

import org.jspecify.annotations.NullMarked;
