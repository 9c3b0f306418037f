package dev.lookback.report.ladder;

import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The rows of a finding's ladder: a part of its session, with each message's part in the finding, and the one that is absent. */
public final class FindingLadder {
    private FindingLadder() {}

    public static List<LadderRow> rows(Finding finding, SessionExcerpt excerpt, List<String> files) {
        Set<String> loopback = LadderRow.loopbackNodes(excerpt.messages());
        List<LadderRow> rows = new ArrayList<>();
        int trigger = -1;
        for (SessionExcerpt.Item item : excerpt.messages()) {
            LadderRow row = LadderRow.of(item, files, loopback);
            if (trigger < 0 && item.summary().equals(finding.trigger())) {
                trigger = rows.size();
                rows.add(row.withTag("trigger", "trigger"));
            } else {
                rows.add(finding.related().stream()
                        .filter(related -> related.frame().equals(item.summary().frame()))
                        .findFirst()
                        .map(related -> withTag(row, related.role()))
                        .orElse(row));
            }
        }
        Finding.Absent absent = finding.absent();
        if (absent != null && trigger >= 0) {
            int parent = trigger;
            for (int i = trigger; i < excerpt.messages().size() && parent == trigger; i++) {
                parent = excerpt.messages().get(i).summary().frame().equals(absent.reached()) ? i : parent;
            }
            rows.add(place(absent, excerpt.messages(), rows, parent), absent(finding, absent, loopback));
        }
        return LadderContext.aroundTags(excerpt.earlier(), rows, excerpt.later());
    }

    private static LadderRow withTag(LadderRow row, String role) {
        return switch (role) {
            case "forbidden" -> row.withTag("✕ forbidden", "fail");
            case "nearest" -> row.withTag("near miss", "related");
            case "chain" -> row.withTag("found", "related");
            case "since" -> row.withTag("window opens", "related");
            case "until" -> row.withTag("window closes", "related");
            default -> row.withTag(role, "related");
        };
    }

    /** The row for the absent message: just before the trigger, or for a forward step at the end of the window. */
    private static int place(
            Finding.Absent absent, List<SessionExcerpt.Item> items, List<LadderRow> rows, int trigger) {
        if (!absent.forward()) {
            return trigger;
        }
        long start = items.get(trigger).summary().time();
        int place = trigger + 1;
        while (place < items.size()
                && !rows.get(place).tag().equals("window closes")
                && (absent.within() < 0 || items.get(place).summary().time() - start <= absent.within())) {
            place++;
        }
        return place;
    }

    private static LadderRow absent(Finding finding, Finding.Absent absent, Set<String> loopback) {
        String window = absent.within() < 0
                ? ""
                : "within " + Times.describe(absent.within()) + (absent.forward() ? " after" : " before")
                        + (absent.reached() == null
                                ? " the trigger"
                                : " frame " + absent.reached().number());
        return LadderRow.absent(
                        loopback.contains(absent.source()) ? "" : absent.source(),
                        loopback.contains(absent.destination()) ? "" : absent.destination(),
                        absent.label())
                .withTag(
                        finding.verdict() == Verdict.FAIL ? "✕ missing" : "? not seen",
                        finding.verdict().id())
                .withRemark(window, finding.notes());
    }
}
