/** What all parts of the engine share: its options, its place in the trace, and the outcome of a clause. */
@NullMarked
package dev.lookback.engine.state;

import org.jspecify.annotations.NullMarked;
