package dev.lookback.report;

import dev.lookback.event.Times;
import dev.lookback.verdict.Excerpt;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows of a finding's ladder: its session, with each message's part in the finding, and the one that is absent. */
final class FindingLadder {
    private FindingLadder() {}

    static List<Rung> rungs(Finding finding, Excerpt excerpt, List<String> files) {
        Set<String> shared = Rung.sharedNodes(excerpt.messages());
        List<Rung> rungs = new ArrayList<>();
        int trigger = -1;
        for (Excerpt.Item item : excerpt.messages()) {
            Rung rung = Rung.of(item, files, shared);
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
            rungs.add(0, Rung.note("", Words.count(excerpt.earlier(), "earlier message") + " left out"));
        }
        if (excerpt.later() > 0) {
            rungs.add(Rung.note("", Words.count(excerpt.later(), "later message") + " left out"));
        }
        return rungs;
    }

    private static Rung tagged(Rung rung, String role) {
        return switch (role) {
            case "forbidden" -> rung.tagged("✕ forbidden", "fail");
            case "nearest" -> rung.tagged("near miss", "related");
            case "since" -> rung.tagged("window opens", "related");
            case "until" -> rung.tagged("window closes", "related");
            default -> rung.tagged(role, "related");
        };
    }

    /** At the last moment that it could have come: before the trigger, or where its window closes. */
    private static int place(Finding.Absent absent, List<Excerpt.Item> items, List<Rung> rungs, int trigger) {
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

    private static Rung absent(Finding finding, Finding.Absent absent, Set<String> shared) {
        String window = absent.within() < 0
                ? ""
                : "within " + Times.describe(absent.within()) + (absent.forward() ? " after" : " before")
                        + " the trigger";
        return Rung.absent(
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
