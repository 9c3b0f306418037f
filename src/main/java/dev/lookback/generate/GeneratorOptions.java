package dev.lookback.generate;

import java.util.List;
import java.util.Map;

/**
 * What to generate. The same options always give the same bytes.
 *
 * @param flows the kinds of session by name, which take turns
 * @param sessions the most sessions to start
 * @param messages no further session starts once this many messages are scripted
 * @param rate sessions started per second
 * @param faultRate the share of sessions that get one of the {@code faults}
 * @param reuseIds whether a new session takes the TEIDs, UE ids, circuit and address of one that has ended
 */
public record GeneratorOptions(
        Map<String, SessionFlow.Factory> flows,
        long sessions,
        long messages,
        double rate,
        long seed,
        double faultRate,
        List<FaultKind> faults,
        boolean reuseIds) {}
