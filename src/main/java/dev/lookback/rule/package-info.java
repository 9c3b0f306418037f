/** Invariants as immutable data, and their wording in English. */
@NullMarked
package dev.lookback.rule;

import org.jspecify.annotations.NullMarked;
