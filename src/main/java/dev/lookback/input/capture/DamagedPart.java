package dev.lookback.input.capture;

/**
 * Damage in the middle of a file, past which the reading went on.
 *
 * @param description what is wrong, and where
 * @param skipped whether bytes were left unread, as against a wrong length that could be put right
 */
public record DamagedPart(String description, boolean skipped) {}
