package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.html.setup.WaiverText;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.report.text.TextReport;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import dev.lookback.verdict.session.SessionListing;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One trace, for {@code trace.mustache}. To add a section, add a method that returns its view, and a line there. */
final class TraceView {
    /** If a rule was broken too, fewer causes of trouble are unfolded, so that the first screen shows both. */
    private static final int TROUBLES_BEFORE_FAILURE = 2;

    private static final int TROUBLES_UNFOLDED = 6;
    private static final int MAX_TROUBLES = 100;
    private static final int MIN_ON_TIMELINE = 5;

    final TraceResult trace;
    final String anchor;
    final List<StatusBadge> statuses;
    final String summary;
    final HealthView health;
    final @Nullable ScenarioView scenario;
    final SessionsView sessions;
    final List<ProcedureView> procedures;
    final boolean inFull;

    /** Why there are no sessions and no ladders, if the trace could not be read again. */
    final String ladderError;

    private final List<TroubleView> allTroubles;

    /** A group for each invariant, the worst first. */
    private final List<FindingGroupView> groups;

    /** How much of a trace is shown. One that is not {@code inFull} has no invariants, timeline or delays. */
    record Detail(boolean inFull, int maxFindings, int maxEvents) {}

    /** What was learnt by reading the trace again. The error is empty unless that failed. */
    record Ladders(Map<Finding, SessionExcerpt> findings, SessionListing sessions, String error) {}

    TraceView(int index, TraceResult trace, Detail detail, ListedFindings findings, Ladders ladders) {
        this.trace = trace;
        ladderError = ladders.error();
        anchor = anchor(index);
        statuses = statuses(trace);
        summary = summary(trace);
        health = new HealthView(trace);
        scenario =
                trace.scenario() == null ? null : new ScenarioView(trace.scenario(), trace.files(), detail.maxEvents);
        inFull = detail.inFull;
        sessions = new SessionsView(anchor, trace, ladders.sessions());
        procedures = ProcedureView.of(trace);
        allTroubles = TroubleView.of(trace, sessions);
        groups = findings.views(anchor, ladders.findings(), sessions);
    }

    static String anchor(int trace) {
        return "t" + trace;
    }

    /** The anchor of an invariant's findings. It has the invariant's index, since an id may hold any character. */
    static String anchor(String traceAnchor, TraceResult trace, String id) {
        return traceAnchor + "-i"
                + trace.invariants().stream()
                        .takeWhile(other -> !other.id().equals(id))
                        .count();
    }

    static List<StatusBadge> statuses(TraceResult trace) {
        return trace.troubleCount() > 0
                ? List.of(StatusBadge.of(trace), StatusBadge.TROUBLE)
                : List.of(StatusBadge.of(trace));
    }

    static String summary(TraceResult trace) {
        return trace.isUnreadable() ? "it could not be read" : TextReport.outcome(trace, Terminal.PLAIN);
    }

    /** The worst failure's severity; empty if nothing failed. */
    String severity() {
        return trace.worstFailure().map(Severity::id).orElse("");
    }

    boolean hasMessages() {
        return trace.health().messageCount() > 0;
    }

    List<TroubleView> troubles() {
        int max = trace.verdict() == Verdict.FAIL ? TROUBLES_BEFORE_FAILURE : TROUBLES_UNFOLDED;
        return allTroubles.stream().limit(max).toList();
    }

    List<TroubleView> foldedTroubles() {
        return allTroubles.stream().limit(MAX_TROUBLES).skip(troubles().size()).toList();
    }

    /** "3 more causes, in 7 attempts"; empty if none is folded. */
    String foldedCount() {
        List<TroubleView> folded = foldedTroubles();
        return folded.isEmpty()
                ? ""
                : ReportPhrases.count(folded.size(), "more cause") + ", in "
                        + ReportPhrases.count(attempts(folded), "attempt");
    }

    long unlistedAttempts() {
        return trace.troubleCount() - attempts(troubles()) - attempts(foldedTroubles());
    }

    private static long attempts(List<TroubleView> troubles) {
        return troubles.stream().mapToLong(trouble -> trouble.group().count()).sum();
    }

    /** What the page says in place of troubles; empty if there are some. */
    String noTrouble() {
        long open = trace.procedures().stream().mapToLong(ProcedureResult::open).sum();
        if (trace.troubleCount() > 0) {
            return "";
        }
        return procedures.isEmpty()
                ? "The trace holds no attempt at a known procedure."
                : "No attempt was rejected or unanswered."
                        + (open == 0
                                ? ""
                                : " The capture does not show how " + ReportPhrases.count(open, "attempt") + " ended.");
    }

    /** What the page says in place of failures; empty if there are some, or if only a scenario was checked. */
    String noFailure() {
        VerdictCounts verdicts = trace.invariantVerdicts();
        if ((groups.isEmpty() && scenario != null) || trace.occurrences().failed() > 0) {
            return "";
        }
        return verdicts.passed() + verdicts.inconclusive() == 0
                ? "No invariant applies to any message of the trace."
                : "No invariant failed."
                        + (verdicts.inconclusive() == 0
                                ? ""
                                : " The capture does not decide "
                                        + ReportPhrases.count(verdicts.inconclusive(), "invariant") + ".");
    }

    @Nullable
    TableView waived() {
        return WaiverText.table(trace);
    }

    /** The invariants that have a fault of their own. */
    List<FindingGroupView> failures() {
        return groups.stream().filter(group -> !group.faults().isEmpty()).toList();
    }

    /** The invariants whose findings are inconclusive, or are faults that a worse invariant shows. */
    List<FindingGroupView> otherFindings() {
        return groups.stream()
                .filter(group -> group.faults().isEmpty() && !group.others().isEmpty())
                .sorted(Comparator.comparing(FindingGroupView::status))
                .toList();
    }

    @Nullable
    InvariantsView invariants() {
        List<InvariantsView.Row> rows = groups.stream()
                .map(FindingGroupView::tableRow)
                .sorted(Comparator.comparing(InvariantsView.Row::status)
                        .thenComparing(row -> row.anchor().isEmpty()))
                .toList();
        return rows.isEmpty() ? null : new InvariantsView(rows, false);
    }

    @Nullable
    TimelineView timeline() {
        List<FindingGroupView> failed = groups.stream()
                .filter(group -> group.failures().findAny().isPresent())
                .toList();
        return failed.stream().flatMap(FindingGroupView::failures).count() < MIN_ON_TIMELINE
                ? null
                : new TimelineView(failed, trace.occurrences().failed());
    }

    boolean hasPercentiles() {
        return procedures.stream().anyMatch(procedure -> !procedure.p95().isEmpty());
    }

    boolean hasDelays() {
        return !delays().isEmpty();
    }

    boolean hasHistograms() {
        return delays().stream().anyMatch(DelaysView::hasShape);
    }

    List<DelaysView> delays() {
        return trace.invariants().stream()
                .flatMap(result -> result.delays().stream().map(step -> new DelaysView(result.id(), step)))
                .toList();
    }
}
