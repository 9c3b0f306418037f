package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.LadderView;
import dev.lookback.report.ladder.LadderRow;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;

/** The messages that {@code events} selected, as a page of ladders, for {@code events.mustache}. */
public record EventsPage(TraceResult trace, List<List<LadderRow>> drawn, long count, int limit) {
    public void write(Writer out) throws IOException {
        HtmlTemplates.writePage("events", this, out);
    }

    Iterator<LadderView> ladders() {
        return drawn.stream().map(LadderView::new).iterator();
    }

    String selected() {
        return ReportPhrases.count(count, "message");
    }

    boolean cut() {
        return count > limit;
    }

    HealthView health() {
        return new HealthView(trace);
    }
}
