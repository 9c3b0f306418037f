/** Communicating state machines, and the proof that invariants hold in every run of them. */
@NullMarked
package dev.lookback.model;

import org.jspecify.annotations.NullMarked;
