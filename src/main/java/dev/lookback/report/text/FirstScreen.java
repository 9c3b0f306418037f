package dev.lookback.report.text;

import dev.lookback.report.common.Terminal;
import java.util.ArrayList;
import java.util.List;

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
     */
    record Block(List<String> lines, String summary) {}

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
        rest.subList(0, listed).forEach(block -> lines.add(terminal.cut(INDENT + block.summary())));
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
