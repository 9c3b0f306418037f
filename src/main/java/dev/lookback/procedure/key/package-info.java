/** The keys that tie answers, copies and excuses to a request. */
@NullMarked
package dev.lookback.procedure.key;

import org.jspecify.annotations.NullMarked;
