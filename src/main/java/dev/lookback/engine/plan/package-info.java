/** Compiles invariants into operators and indexes. */
@NullMarked
package dev.lookback.engine.plan;

import org.jspecify.annotations.NullMarked;
