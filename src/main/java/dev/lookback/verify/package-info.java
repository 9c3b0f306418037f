/** Proves or refutes invariants over every run of a model. */
@NullMarked
package dev.lookback.verify;

import org.jspecify.annotations.NullMarked;
