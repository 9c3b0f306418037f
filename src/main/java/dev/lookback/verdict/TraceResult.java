package dev.lookback.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking one trace.
 *
 * @param files the trace's file, or its several files if they were merged; a frame's file is an index into them
 * @param procedures those that were attempted, in the order of their first attempts
 * @param error why the trace could not be read to its end; what was read before still counts
 * @param session the identifier of the sessions whose findings and troubles are listed; empty for all
 * @param outOfMemory whether the error is a lack of memory
 */
public record TraceResult(
        List<String> files,
        Verdict verdict,
        CaptureHealth health,
        List<InvariantResult> invariants,
        List<ProcedureResult> procedures,
        @Nullable ScenarioResult scenario,
        List<String> warnings,
        @Nullable String error,
        String session,
        boolean outOfMemory) {

    /** A result that lists the findings of all sessions. */
    public TraceResult(
            List<String> files,
            Verdict verdict,
            CaptureHealth health,
            List<InvariantResult> invariants,
            List<ProcedureResult> procedures,
            @Nullable ScenarioResult scenario,
            List<String> warnings,
            @Nullable String error) {
        this(files, verdict, health, invariants, procedures, scenario, warnings, error, "", false);
    }

    public static TraceResult unreadable(List<String> files, String error) {
        return new TraceResult(
                files, Verdict.INCONCLUSIVE, CaptureHealth.EMPTY, List.of(), List.of(), null, List.of(), error);
    }

    /** The same result, with a lack of memory as the cause of its error. */
    public TraceResult ranOutOfMemory() {
        return new TraceResult(
                files, verdict, health, invariants, procedures, scenario, warnings, error, session, true);
    }

    /** Whether an error came before the first packet. */
    public boolean isUnreadable() {
        return error != null && health.packetCount() == 0;
    }

    public String name() {
        return String.join(" + ", files);
    }

    /** The verdicts of the invariants that it exercised. */
    public VerdictCounts invariantVerdicts() {
        return invariants.stream()
                .filter(InvariantResult::exercised)
                .map(InvariantResult::verdict)
                .reduce(VerdictCounts.NONE, VerdictCounts::plus, VerdictCounts::plus);
    }

    /** The occurrences of all its invariants together. */
    public VerdictCounts occurrences() {
        return occurrences(invariants);
    }

    private static VerdictCounts occurrences(List<InvariantResult> invariants) {
        return invariants.stream().map(InvariantResult::counts).reduce(VerdictCounts.NONE, VerdictCounts::plus);
    }

    /** How many failures were waived. */
    public long waived() {
        return waived(invariants);
    }

    private static long waived(List<InvariantResult> invariants) {
        long count = 0;
        for (InvariantResult invariant : invariants) {
            count += invariant.waived();
        }
        return count;
    }

    /** The verdict of a trace. If there is a scenario, the trace passes only if the scenario does. */
    public static Verdict verdictOf(
            List<InvariantResult> invariants, @Nullable ScenarioResult scenario, boolean strict) {
        VerdictCounts counts = occurrences(invariants);
        boolean failed = invariants.stream().anyMatch(result -> result.verdict() == Verdict.FAIL)
                || (scenario != null && scenario.verdict() == Verdict.FAIL);
        boolean passed =
                scenario == null ? counts.passed() + waived(invariants) > 0 : scenario.verdict() == Verdict.PASS;
        return Verdict.rollUp(failed, passed, counts.inconclusive() > 0, strict);
    }

    /** How many attempts at procedures were rejected or unanswered. */
    public long troubleCount() {
        return procedures.stream().mapToLong(ProcedureResult::troubleCount).sum();
    }

    /** The highest severity among its failed invariants and its scenario. */
    public Optional<Severity> worstFailure() {
        return scenario != null && scenario.verdict() == Verdict.FAIL
                ? Optional.of(ScenarioResult.OF_FAILURE)
                : invariants.stream()
                        .filter(result -> result.verdict() == Verdict.FAIL)
                        .map(InvariantResult::severity)
                        .min(Comparator.naturalOrder());
    }

    /** An inconclusive scenario, or a trace that could not be read whole, keeps the whole run from passing, whatever else passed. */
    public boolean preventsPass() {
        return error != null
                || health.partlyUnread()
                || (scenario != null && scenario.verdict() == Verdict.INCONCLUSIVE);
    }
}
