package dev.lookback.report;

import dev.lookback.report.common.Terminal;
import dev.lookback.report.html.EventsPage;
import dev.lookback.report.ladder.LadderRow;
import dev.lookback.report.ladder.TextLadder;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A list of messages as ladders. A ladder has a limited size, so memory does not grow with the trace. */
abstract class EventLadderWriter implements EventFormat.Output {
    private static final int MAX_NODES = 8;
    private static final int MAX_ROWS = 500;
    /** A browser is slow with more. */
    private static final int MAX_ON_A_PAGE = 5000;

    private final List<String> files;
    private final List<SessionExcerpt.Item> items = new ArrayList<>();
    private final Set<String> nodes = new HashSet<>();

    private EventLadderWriter(List<String> files) {
        this.files = files;
    }

    abstract void draw(List<LadderRow> rows) throws IOException;

    @Override
    public void write(MessageWithFields listed) throws IOException {
        SessionExcerpt.Item item = SessionExcerpt.Item.of(listed);
        LadderRow alone = LadderRow.of(item, files, LadderRow.loopbackNodes(List.of(item)));
        nodes.addAll(LadderRow.lanes(List.of(alone)));
        if (nodes.size() > MAX_NODES || items.size() == MAX_ROWS) {
            flush();
            nodes.addAll(LadderRow.lanes(List.of(alone)));
        }
        items.add(item);
    }

    final void flush() throws IOException {
        Set<String> loopback = LadderRow.loopbackNodes(items);
        if (!items.isEmpty()) {
            draw(items.stream().map(item -> LadderRow.of(item, files, loopback)).toList());
        }
        items.clear();
        nodes.clear();
    }

    static EventLadderWriter text(Writer out, List<String> fields, List<String> files) {
        return new EventLadderWriter(files) {
            private String gap = "";

            @Override
            void draw(List<LadderRow> rows) throws IOException {
                out.write(gap + TextLadder.of(rows, fields));
                gap = "\n";
            }

            @Override
            public void finish(TraceResult trace) throws IOException {
                flush();
                for (int i = 0; files.size() > 1 && i < files.size(); i++) {
                    out.write("file " + (i + 1) + " is " + Terminal.safe(files.get(i)) + "\n");
                }
            }
        };
    }

    static EventLadderWriter html(Writer out, List<String> files) {
        return new EventLadderWriter(files) {
            private final List<List<LadderRow>> ladders = new ArrayList<>();
            private long count;

            @Override
            public void write(MessageWithFields listed) throws IOException {
                if (++count <= MAX_ON_A_PAGE) {
                    super.write(listed);
                }
            }

            @Override
            void draw(List<LadderRow> rows) {
                ladders.add(rows);
            }

            @Override
            public void finish(TraceResult trace) throws IOException {
                flush();
                new EventsPage(trace, ladders, count, MAX_ON_A_PAGE).write(out);
            }
        };
    }
}
