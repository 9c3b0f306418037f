package dev.lookback.report.html;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.TextReport;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One trace, for {@code trace.mustache}. To add a section, add a method that returns its view, and a line there. */
final class TraceView {
    /** This many invariants have their first failure unfolded. */
    private static final int MAX_OPEN = 10;

    final TraceResult trace;
    final String anchor;
    final StatusBadge status;
    final String summary;
    final HealthView health;
    final @Nullable ScenarioView scenario;
    final boolean inFull;
    final String ladderError;

    /** A group for each invariant, in the order of the trace's result. */
    private final List<FindingGroupView> groups = new ArrayList<>();

    /** How much of a trace is shown. One that is not {@code inFull} has only its health, scenario and findings. */
    record Detail(boolean inFull, int maxFindings, int maxEvents) {}

    /** The findings that have an excerpt get a ladder. {@code ladderError} says why none has, or is empty. */
    TraceView(int index, TraceResult trace, Detail detail, Map<Finding, SessionExcerpt> excerpts, String ladderError) {
        this.trace = trace;
        this.ladderError = ladderError;
        anchor = anchor(index);
        status = StatusBadge.of(trace);
        summary = summary(trace);
        health = new HealthView(trace);
        scenario =
                trace.scenario() == null ? null : new ScenarioView(trace.scenario(), trace.files(), detail.maxEvents);
        inFull = detail.inFull;
        int opened = 0;
        for (InvariantResult result : trace.invariants()) {
            String groupAnchor = anchor(index, groups.size());
            List<FindingGroupView.Item> items = new ArrayList<>();
            for (int i = 0; i < Math.min(detail.maxFindings, result.findings().size()); i++) {
                Finding finding = result.findings().get(i);
                boolean open = i == 0 && result.failed() > 0 && opened++ < MAX_OPEN;
                items.add(
                        new FindingGroupView.Item(trace, finding, groupAnchor + "-f" + i, open, excerpts.get(finding)));
            }
            groups.add(new FindingGroupView(result, groupAnchor, items));
        }
    }

    static String anchor(int trace) {
        return "t" + trace;
    }

    static String anchor(int trace, int invariant) {
        return anchor(trace) + "-i" + invariant;
    }

    static String summary(TraceResult trace) {
        return trace.isUnreadable() ? "it could not be read" : TextReport.outcome(trace, Terminal.PLAIN);
    }

    private Stream<FindingGroupView> worstFirst() {
        return groups.stream()
                .sorted(Comparator.comparing(FindingGroupView::status)
                        .thenComparing(FindingGroupView::result, FailureGroup.WORST_FIRST)
                        .thenComparing(group -> group.findings().isEmpty()));
    }

    @Nullable
    InvariantsView invariants() {
        return groups.isEmpty()
                ? null
                : new InvariantsView(
                        worstFirst().map(FindingGroupView::tableRow).toList(), false);
    }

    @Nullable
    TimelineView timeline() {
        List<FindingGroupView> failed = groups.stream()
                .filter(group -> group.failures().findAny().isPresent())
                .toList();
        return failed.isEmpty()
                ? null
                : new TimelineView(failed, trace.occurrences().failed());
    }

    List<FindingGroupView> findingGroups() {
        return worstFirst().filter(group -> !group.findings().isEmpty()).toList();
    }

    boolean hasDelays() {
        return !delays().isEmpty();
    }

    List<DelaysView> delays() {
        return trace.invariants().stream()
                .flatMap(result -> result.delays().stream().map(step -> new DelaysView(result.id(), step)))
                .toList();
    }
}
