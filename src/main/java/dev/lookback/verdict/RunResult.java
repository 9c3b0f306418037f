package dev.lookback.verdict;

import java.util.List;

/**
 * What all the traces of a run say.
 *
 * @param skipped files in the given directories that are plainly no traces
 */
public record RunResult(Verdict verdict, List<TraceResult> traces, List<String> skipped) {

    public static RunResult of(List<TraceResult> traces, List<String> skipped, boolean strict) {
        Verdict verdict = Verdict.rollUp(
                traces.stream().anyMatch(trace -> trace.verdict() == Verdict.FAIL),
                traces.stream().anyMatch(trace -> trace.verdict() == Verdict.PASS)
                        && traces.stream().noneMatch(TraceResult::hasOpenScenario),
                traces.stream().anyMatch(TraceResult::doubted),
                strict);
        return new RunResult(verdict, List.copyOf(traces), List.copyOf(skipped));
    }

    public boolean hasError() {
        return traces.stream().anyMatch(trace -> trace.error() != null);
    }
}
