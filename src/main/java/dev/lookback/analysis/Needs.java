package dev.lookback.analysis;

import dev.lookback.protocol.Mentions;

/**
 * What the consumer of a trace wants from it, beyond the fields that have slots.
 *
 * @param mentions what its rules name
 * @param everyField whether all fields of JSON Lines are wanted, whatever their names
 */
record Needs(Mentions mentions, boolean everyField) {}
