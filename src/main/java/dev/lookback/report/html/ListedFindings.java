package dev.lookback.report.html;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the findings of a trace that the page lists, and those among them that get a ladder. */
final class ListedFindings {
    /** This many invariants have their first fault unfolded. */
    private static final int MAX_OPEN = 3;

    private final TraceResult trace;

    /** The worst invariant first. */
    private final List<Choice> choices = new ArrayList<>();

    private record Choice(InvariantResult result, List<FailureGroup> faults, List<Finding> others) {}

    /** It lists at most {@code max} faults of each invariant, and other findings while there are fewer. */
    ListedFindings(TraceResult trace, int max) {
        this.trace = trace;
        List<FailureGroup> groups = FailureGroup.of(trace);
        for (InvariantResult result :
                trace.invariants().stream().sorted(FailureGroup.WORST_FIRST).toList()) {
            List<FailureGroup> faults = groups.stream()
                    .filter(group -> group.invariant().id().equals(result.id()))
                    .limit(max)
                    .toList();
            List<Finding> others = new ArrayList<>(result.findings());
            faults.forEach(fault -> others.remove(fault.cause().first()));
            choices.add(new Choice(result, faults, others.subList(0, Math.min(others.size(), max - faults.size()))));
        }
    }

    /** Ladders go to the faults first. Then each invariant's first other finding gets one before any second one. */
    List<Finding> forLadders(int max) {
        record Ranked(Finding finding, int rank) {}
        Stream<Finding> faults = choices.stream()
                .flatMap(choice -> choice.faults().stream())
                .map(fault -> fault.cause().first());
        Stream<Finding> others = choices.stream()
                .map(Choice::others)
                .flatMap(list -> IntStream.range(0, list.size()).mapToObj(i -> new Ranked(list.get(i), i)))
                .sorted(Comparator.comparingInt(Ranked::rank))
                .map(Ranked::finding);
        return Stream.concat(faults, others).limit(max).toList();
    }

    /** A group for each invariant, the worst first. The findings that have an excerpt get a ladder. */
    List<FindingGroupView> views(String traceAnchor, Map<Finding, SessionExcerpt> excerpts, SessionsView sessions) {
        List<FindingGroupView> views = new ArrayList<>();
        int opened = 0;
        for (Choice choice : choices) {
            String anchor = TraceView.anchor(traceAnchor, trace, choice.result().id());
            List<FindingView> items = new ArrayList<>();
            int faultCount = choice.faults().size();
            for (int i = 0; i < faultCount + choice.others().size(); i++) {
                FailureGroup fault = i < faultCount ? choice.faults().get(i) : null;
                Finding finding =
                        fault != null ? fault.cause().first() : choice.others().get(i - faultCount);
                items.add(new FindingView(
                        trace,
                        choice.result().id(),
                        finding,
                        anchor + "-f" + i,
                        i == 0 && (fault == null || opened++ < MAX_OPEN),
                        MessageView.of(trace, finding.trigger(), sessions.anchorOf(finding.trigger())),
                        fault,
                        fault != null ? links(traceAnchor, fault.alsoFails()) : List.of(),
                        excerpts.get(finding)));
            }
            views.add(new FindingGroupView(
                    choice.result(), anchor, items.subList(0, faultCount), items.subList(faultCount, items.size())));
        }
        return views;
    }

    private List<FindingView.Link> links(String traceAnchor, List<InvariantResult> results) {
        return results.stream()
                .map(result -> new FindingView.Link(
                        TraceView.anchor(traceAnchor, trace, result.id()), result.id(), result.title()))
                .distinct()
                .toList();
    }
}
