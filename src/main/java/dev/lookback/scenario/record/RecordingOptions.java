package dev.lookback.scenario.record;

import dev.lookback.support.Times;

/**
 * What a recording keeps.
 *
 * @param protocol the only protocol to record; empty for all
 * @param where the filter that chooses the messages; may be empty
 * @param margin how much later than in the good runs a message may come, in nanoseconds; {@link Times#UNBOUNDED} for any time
 * @param noNewFields whether a message must lack the fields that it lacks in the good runs
 */
public record RecordingOptions(String protocol, String where, long margin, boolean noNewFields) {}
