/** Wires a run or a batch: from options to sources, the engine and results. */
@NullMarked
package dev.lookback.analysis;

import org.jspecify.annotations.NullMarked;
