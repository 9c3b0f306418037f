package dev.lookback.input;

import dev.lookback.protocol.ReferencedNames;

/**
 * What the consumer of a trace wants from it, beyond the fields that have slots.
 *
 * @param mentions what its rules name
 * @param everyField whether all fields of JSON Lines are wanted, whatever their names
 */
public record WantedFields(ReferencedNames mentions, boolean everyField) {}
