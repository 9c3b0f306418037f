/** Keeps an earlier message once for all the patterns that it matches, and each of its values once. */
@NullMarked
package dev.lookback.engine.store;

import org.jspecify.annotations.NullMarked;
