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

    /** Counts what the waivers of the setup did. A run of one trace has their warnings among that trace's. */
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
        RunSetup counted = setup.counting(traces);
        return new RunResult(
                Verdict.rollUp(failed, passed && !open, inconclusive, strict),
                traces.size() == 1
                        ? List.of(traces.get(0).withWarnings(counted.warnings()))
                        : Collections.unmodifiableList(traces),
                List.copyOf(skipped),
                counted,
                null);
    }

    public RunResult against(BaselineComparison comparison) {
        return new RunResult(verdict, traces, skipped, setup, comparison);
    }

    /** The warnings that are no single trace's. */
    public List<String> warnings() {
        return traces.size() == 1 ? List.of() : setup.warnings();
    }

    public boolean hasError() {
        return traces.stream().anyMatch(trace -> trace.error() != null);
    }
}
