package dev.lookback.report.ladder;

import static java.util.stream.Collectors.toSet;

import dev.lookback.report.common.ReportPhrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shortens a finding's ladder to the rows that have a tag, and a few on each side of them. Only messages of the tagged
 * rows' protocols count as context, since other protocols add nodes that have no part in the finding.
 */
final class LadderContext {
    private static final int NEIGHBOURS = 2;

    private LadderContext() {}

    /** {@code earlier} and {@code later} count the messages that the rows already lack. Notes count all that is left out. */
    static List<LadderRow> aroundTags(long earlier, List<LadderRow> rows, long later) {
        Set<String> protocols = rows.stream()
                .filter(LadderContext::isTagged)
                .map(LadderRow::protocol)
                .collect(toSet());
        List<Integer> candidates = IntStream.range(0, rows.size())
                .filter(i ->
                        protocols.isEmpty() || protocols.contains(rows.get(i).protocol()))
                .boxed()
                .toList();
        BitSet kept = keep(candidates.stream().map(rows::get).toList());
        List<LadderRow> shown = new ArrayList<>();
        int ofOtherProtocols = 0;
        int previous = -1;
        for (int next : kept.stream().toArray()) {
            int skipped = previous < 0 ? 0 : candidates.get(next) - candidates.get(previous) - 1;
            if (previous >= 0 && next > previous + 1) {
                shown.add(LadderRow.note("", ReportPhrases.count(skipped, "message") + " left out"));
            } else {
                ofOtherProtocols += skipped;
            }
            shown.add(rows.get(candidates.get(next)));
            previous = next;
        }
        List<LadderRow> all = LadderRow.withOmissions(
                earlier + candidates.get(kept.nextSetBit(0)),
                shown,
                later + rows.size() - 1 - candidates.get(previous));
        if (ofOtherProtocols > 0) {
            all.add(LadderRow.note(
                    "", ReportPhrases.count(ofOtherProtocols, "message") + " of other protocols left out in between"));
        }
        return all;
    }

    /** The indexes of the rows to keep. If none has a tag, that is all of them. */
    private static BitSet keep(List<LadderRow> rows) {
        BitSet kept = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            if (isTagged(rows.get(i))) {
                kept.set(Math.max(0, i - NEIGHBOURS), Math.min(rows.size(), i + NEIGHBOURS + 1));
            }
        }
        boolean untagged = kept.isEmpty();
        for (int i = 0; i < rows.size(); i++) {
            // A note would take as much room as the single row that it stands for.
            boolean single = (i == 0 || kept.get(i - 1)) && (i == rows.size() - 1 || kept.get(i + 1));
            if (untagged || single) {
                kept.set(i);
            }
        }
        return kept;
    }

    private static boolean isTagged(LadderRow row) {
        return !row.tag().isEmpty();
    }
}
