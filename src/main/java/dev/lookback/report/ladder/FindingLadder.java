package dev.lookback.report.ladder;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows of a finding's ladder: its session, with each message's part in the finding, and the one that is absent. */
public final class FindingLadder {
    private FindingLadder() {}

    public static List<LadderRow> rungs(Finding finding, SessionExcerpt excerpt, List<String> files) {
        Set<String> shared = LadderRow.sharedNodes(excerpt.messages());
        List<LadderRow> rungs = new ArrayList<>();
        int trigger = -1;
        for (SessionExcerpt.Item item : excerpt.messages()) {
            LadderRow rung = LadderRow.of(item, files, shared);
            if (trigger < 0 && item.sighting().equals(finding.trigger())) {
                trigger = rungs.size();
                rungs.add(rung.tagged("trigger", "trigger"));
            } else {
                rungs.add(finding.related().stream()
                        .filter(related ->
                                related.frame().equals(item.sighting().frame()))
                        .findFirst()
                        .map(related -> tagged(rung, related.role()))
                        .orElse(rung));
            }
        }
        Finding.Absent absent = finding.absent();
        if (absent != null && trigger >= 0) {
            rungs.add(place(absent, excerpt.messages(), rungs, trigger), absent(finding, absent, shared));
        }
        if (excerpt.earlier() > 0) {
            rungs.add(0, LadderRow.note("", ReportPhrases.count(excerpt.earlier(), "earlier message") + " left out"));
        }
        if (excerpt.later() > 0) {
            rungs.add(LadderRow.note("", ReportPhrases.count(excerpt.later(), "later message") + " left out"));
        }
        return rungs;
    }

    private static LadderRow tagged(LadderRow rung, String role) {
        return switch (role) {
            case "forbidden" -> rung.tagged("✕ forbidden", "fail");
            case "nearest" -> rung.tagged("near miss", "related");
            case "since" -> rung.tagged("window opens", "related");
            case "until" -> rung.tagged("window closes", "related");
            default -> rung.tagged(role, "related");
        };
    }

    /** At the last moment that it could have come: before the trigger, or where its window closes. */
    private static int place(
            Finding.Absent absent, List<SessionExcerpt.Item> items, List<LadderRow> rungs, int trigger) {
        if (!absent.forward()) {
            return trigger;
        }
        long start = items.get(trigger).sighting().time();
        int place = trigger + 1;
        while (place < items.size()
                && !rungs.get(place).tag().equals("window closes")
                && (absent.within() < 0 || items.get(place).sighting().time() - start <= absent.within())) {
            place++;
        }
        return place;
    }

    private static LadderRow absent(Finding finding, Finding.Absent absent, Set<String> shared) {
        String window = absent.within() < 0
                ? ""
                : "within " + Times.describe(absent.within()) + (absent.forward() ? " after" : " before")
                        + " the trigger";
        return LadderRow.absent(
                        shared.contains(absent.source()) ? "" : absent.source(),
                        shared.contains(absent.destination()) ? "" : absent.destination(),
                        absent.label())
                .tagged(
                        finding.verdict() == Verdict.FAIL ? "✕ missing" : "? not seen",
                        finding.verdict().id())
                .remarked(
                        window,
                        finding.notes().stream()
                                .map(note -> Map.entry(note.label(), note.text()))
                                .toList());
    }
}
