package dev.lookback.report.common;

import static java.util.stream.Collectors.joining;

import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Locale;
import java.util.Set;

/**
 * What gives the exit status 1, as {@code --fail-on} names it. It changes no verdict.
 *
 * @param levels empty for the default, which is every failure and no trouble
 */
public record FailPolicy(Set<Level> levels, boolean strict) {
    /** Trouble, or a severity. A severity includes the worse ones. */
    public enum Level {
        CRITICAL,
        MAJOR,
        MINOR,
        TROUBLE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isDefault() {
        return levels.isEmpty();
    }

    public boolean countsTrouble() {
        return levels.contains(Level.TROUBLE);
    }

    public boolean counts(Severity severity) {
        return isDefault()
                || levels.stream()
                        .anyMatch(level ->
                                level != Level.TROUBLE && severity.compareTo(Severity.valueOf(level.name())) <= 0);
    }

    private boolean fails(TraceResult trace) {
        return trace.worstFailure().filter(this::counts).isPresent() || (countsTrouble() && trace.troubleCount() > 0);
    }

    /** The verdict that the exit status stands for. A failure that does not count is taken as a pass. */
    public Verdict verdict(RunResult run) {
        BaselineComparison baseline = run.baseline();
        if (isDefault()) {
            return baseline == null ? run.verdict() : baseline.verdict();
        }
        boolean failed = baseline != null
                && baseline.of(BaselineComparison.Kind.NEW).stream()
                        .anyMatch(change -> change.severity() == null ? countsTrouble() : counts(change.severity()));
        boolean open = run.verdict() == Verdict.INCONCLUSIVE;
        boolean inconclusive = false;
        for (TraceResult trace : run.traces()) {
            failed |= baseline == null && fails(trace);
            open |= trace.preventsPass();
            inconclusive |= trace.occurrences().inconclusive() > 0;
        }
        return Verdict.rollUp(failed, !open, inconclusive, strict);
    }

    /** "--fail-on critical --fail-on trouble". */
    public String options() {
        return levels.stream().sorted().map(level -> "--fail-on " + level.id()).collect(joining(" "));
    }
}
