package dev.lookback.report;

import dev.lookback.verdict.Excerpt;
import dev.lookback.verdict.Listed;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A list of messages as ladders. A new one starts when one is full, so that any trace can be drawn in flat memory. */
abstract class EventLadders implements EventFormat.Output {
    private static final int MOST_NODES = 8;
    private static final int MOST_RUNGS = 500;
    /** A browser is slow with more. */
    private static final int MOST_ON_A_PAGE = 5000;

    private final List<String> files;
    private final List<Excerpt.Item> items = new ArrayList<>();
    private final Set<String> nodes = new HashSet<>();

    private EventLadders(List<String> files) {
        this.files = files;
    }

    abstract void draw(List<Rung> rungs) throws IOException;

    @Override
    public void write(Listed listed) throws IOException {
        Excerpt.Item item = Excerpt.Item.of(listed);
        Rung alone = Rung.of(item, files, Rung.sharedNodes(List.of(item)));
        nodes.addAll(Rung.lanes(List.of(alone)));
        if (nodes.size() > MOST_NODES || items.size() == MOST_RUNGS) {
            flush();
            nodes.addAll(Rung.lanes(List.of(alone)));
        }
        items.add(item);
    }

    final void flush() throws IOException {
        Set<String> shared = Rung.sharedNodes(items);
        if (!items.isEmpty()) {
            draw(items.stream().map(item -> Rung.of(item, files, shared)).toList());
        }
        items.clear();
        nodes.clear();
    }

    static EventLadders text(Writer out, List<String> fields, List<String> files) {
        return new EventLadders(files) {
            private String gap = "";

            @Override
            void draw(List<Rung> rungs) throws IOException {
                out.write(gap + TextLadder.of(rungs, fields));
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

    static EventLadders html(Html html, List<String> files) {
        return new EventLadders(files) {
            private long count;

            @Override
            public void write(Listed listed) throws IOException {
                if (count == 0) {
                    begin();
                }
                if (++count <= MOST_ON_A_PAGE) {
                    super.write(listed);
                }
            }

            private void begin() throws IOException {
                String name = String.join(" + ", files);
                html.begin(name).add("<header class='hero'><h1>{}</h1></header>\n", name);
            }

            @Override
            void draw(List<Rung> rungs) throws IOException {
                html.add("<section class='card padded'>");
                new SvgLadder(html, rungs).write();
                html.add("</section>");
            }

            @Override
            public void finish(TraceResult trace) throws IOException {
                if (count == 0) {
                    begin();
                }
                flush();
                html.add(
                        count > MOST_ON_A_PAGE ? "<p class='notice'>{}</p>" : "<p class='dim'>{}</p>",
                        Words.count(count, "message") + " selected"
                                + (count > MOST_ON_A_PAGE
                                        ? ", of which the first " + MOST_ON_A_PAGE
                                                + " are drawn; choose fewer with --where."
                                        : "."));
                HealthHtml.write(html, trace);
                html.end();
            }
        };
    }
}
