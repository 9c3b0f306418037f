/** Small helpers that know nothing of protocols or rules. */
@NullMarked
package dev.lookback.support;

import org.jspecify.annotations.NullMarked;
