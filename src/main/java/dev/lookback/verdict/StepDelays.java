package dev.lookback.verdict;

/**
 * The delays between the messages that a step found and their parent messages.
 *
 * @param step the step in words, such as "followed by an ACK"
 * @param within the step's window in nanoseconds; -1 if it has no limit
 */
public record StepDelays(String step, long within, DelaySummary summary) {}
