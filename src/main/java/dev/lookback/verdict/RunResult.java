package dev.lookback.verdict;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The results of all the traces of a run.
 *
 * @param traces in a long batch they are read from a file on each access, so do not keep many of them
 * @param skipped files in the given directories that are clearly not traces
 */
public record RunResult(
        Verdict verdict,
        List<TraceResult> traces,
        List<String> skipped,
        RunSetup setup,
        @Nullable BaselineComparison baseline) {

    /** Counts what the waivers of the setup did. */
    public static RunResult of(List<TraceResult> traces, List<String> skipped, boolean strict, RunSetup setup) {
        boolean failed = false;
        boolean passed = false;
        boolean open = false;
        boolean inconclusive = false;
        for (TraceResult trace : traces) {
            failed |= trace.verdict() == Verdict.FAIL;
            passed |= trace.verdict() == Verdict.PASS;
            open |= trace.preventsPass();
            inconclusive |= trace.occurrences().inconclusive() > 0;
        }
        return new RunResult(
                Verdict.rollUp(failed, passed && !open, inconclusive, strict),
                Collections.unmodifiableList(traces),
                List.copyOf(skipped),
                setup.counting(traces),
                null);
    }

    public RunResult against(BaselineComparison comparison) {
        return new RunResult(verdict, traces, skipped, setup, comparison);
    }

    public boolean hasError() {
        return traces.stream().anyMatch(trace -> trace.error() != null);
    }
}
