package dev.lookback.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one trace says.
 *
 * @param files the trace's file, or its several files if they were merged; a frame's file is an index into them
 * @param error why the trace could not be read to its end; what was read before still counts
 */
public record TraceResult(
        List<String> files,
        Verdict verdict,
        CaptureHealth health,
        List<InvariantResult> invariants,
        @Nullable ScenarioResult scenario,
        List<String> warnings,
        @Nullable String error) {

    public static TraceResult unreadable(List<String> files, String error) {
        return new TraceResult(files, Verdict.INCONCLUSIVE, CaptureHealth.EMPTY, List.of(), null, List.of(), error);
    }

    public String name() {
        return String.join(" + ", files);
    }

    /** Whether any occurrence was inconclusive. */
    public boolean doubted() {
        return invariants.stream().anyMatch(invariant -> invariant.inconclusive() > 0);
    }

    /** A scenario is about the whole run, so one that is left open outweighs whatever passed beside it. */
    public boolean hasOpenScenario() {
        return scenario != null && scenario.verdict() == Verdict.INCONCLUSIVE;
    }
}
