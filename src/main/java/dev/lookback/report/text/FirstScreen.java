package dev.lookback.report.text;

import dev.lookback.report.common.Terminal;
import dev.lookback.verdict.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out what went wrong so that the first screen names all of it: in full as far as it fits, and the rest in a list. */
final class FirstScreen {
    /** Of 24 lines, the trace's heading has two. */
    private static final int LINES = 22;

    /** The lines of a block that say what it is about. */
    private static final int ESSENTIAL_LINES = 5;

    private static final int MIN_LISTED = 6;
    private static final String INDENT = "      ";

    /**
     * One trouble or failed invariant.
     *
     * @param summary the same in one line of safe text
     * @param weight how much it matters: if the list is too long, the least weighty are left out of it
     */
    record Block(List<String> lines, String summary, Severity weight) {}

    private FirstScreen() {}

    static List<String> lines(List<Block> blocks, Terminal terminal) {
        if (blocks.size() < 2 || lastOneShows(blocks)) {
            return inFull(blocks);
        }
        int full = 1;
        while (full + 1 < blocks.size() && inFull(blocks.subList(0, full + 1)).size() + blocks.size() - full <= LINES) {
            full++;
        }
        List<String> lines = inFull(blocks.subList(0, full));
        List<Block> rest = blocks.subList(full, blocks.size());
        int room = Math.max(MIN_LISTED, LINES - lines.size() - 1);
        int listed = rest.size() <= room ? rest.size() : room - 1;
        lines.add(terminal.bold("BELOW") + "  " + rest.size() + " more, in full after this list");
        IntStream.range(0, rest.size())
                .boxed()
                .sorted(Comparator.comparing(place -> rest.get(place).weight()))
                .limit(listed)
                .sorted()
                .forEach(
                        place -> lines.add(terminal.cut(INDENT + rest.get(place).summary())));
        if (listed < rest.size()) {
            lines.add(INDENT + terminal.faint("and " + (rest.size() - listed) + " more"));
        }
        lines.add("");
        lines.addAll(inFull(rest));
        return lines;
    }

    private static boolean lastOneShows(List<Block> blocks) {
        int last = blocks.size() - 1;
        return inFull(blocks.subList(0, last)).size()
                        + Math.min(ESSENTIAL_LINES, blocks.get(last).lines().size() - 1)
                <= LINES;
    }

    static List<String> inFull(List<Block> blocks) {
        List<String> lines = new ArrayList<>();
        blocks.forEach(block -> lines.addAll(block.lines()));
        return lines;
    }
}
