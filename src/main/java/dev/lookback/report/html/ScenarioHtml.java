package dev.lookback.report.html;

import static java.util.Objects.requireNonNull;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.LadderRow;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A scenario's result on a page: the synopsis, expected against actual on one ladder, and the tables. */
record ScenarioHtml(HtmlWriter html, TraceResult trace, ScenarioResult result) {

    /** Of a listing longer than {@code most}, only what went wrong is drawn. */
    void write(int most) throws IOException {
        html.add("<section><h2>Scenario</h2><div class='card padded'><h3>")
                .badge(StatusBadge.of(result.verdict()))
                .add(" <code>{}</code> {}</h3><p>{}</p>", result.id(), result.title(), ScenarioText.synopsis(result));
        Entry first = result.firstDivergence();
        if (first != null) {
            html.add(
                    "<p class='notice {}'><b>First divergence: {}</b> {} <span class='dim'>{}</span></p>",
                    result.verdict().id(),
                    ScenarioText.word(first.status()),
                    ScenarioText.event(first),
                    first.expected() == null ? "" : place(first.expected()));
        }
        html.add("</div><h2>Messages</h2>").table(ScenarioText.MESSAGE_COLUMNS, 1, ScenarioText.messageRows(result));
        timers();
        ladder(most);
        html.add("</section>\n");
    }

    private void ladder(int most) throws IOException {
        html.add(
                "<h2>Expected against actual <small>in the order of the scenario; a dashed arrow was expected and not seen</small></h2><div class='card padded'>");
        List<Entry> shown = ScenarioText.shown(result, most);
        List<LadderRow> rungs = new ArrayList<>(shown.stream().map(this::rung).toList());
        if (shown.size() < result.listing().size()) {
            rungs.add(LadderRow.note(
                    "",
                    ReportPhrases.count(result.listing().size() - shown.size(), "more event")
                            + " not drawn; --max-findings 0 draws all"));
        }
        new SvgLadder(html, rungs).write();
        html.add("</div>");
    }

    private void timers() throws IOException {
        if (!result.timers().isEmpty()) {
            html.add("<h2>Timers</h2>").table(ScenarioText.TIMER_COLUMNS, 2, ScenarioText.timerRows(result));
        }
        for (ScenarioResult.Timer timer : result.timers()) {
            for (String note : timer.notes()) {
                html.add("<p class='notice'><b>{} {}:</b> {}</p>", timer.node(), timer.name(), note);
            }
        }
    }

    private static String place(ScenarioResult.Expected expected) {
        return expected.place().get();
    }

    private LadderRow rung(Entry entry) {
        ScenarioResult.Expected expected = entry.expected();
        if (entry.status() == Status.ACTION) {
            return LadderRow.note(
                    Times.ofDay(entry.time()),
                    "▸ " + ScenarioText.event(entry) + (entry.note().isEmpty() ? "" : " (" + entry.note() + ")"));
        }
        LadderRow rung = entry.actual() != null
                ? LadderRow.of(entry.actual(), trace.files())
                : LadderRow.absent(requireNonNull(expected).source(), expected.destination(), expected.label());
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        if (expected != null) {
            fields.add(Map.entry(
                    "expected", expected.label() + (expected.detail().isEmpty() ? "" : " where " + expected.detail())));
            fields.add(Map.entry("written at", place(expected)));
        }
        for (ScenarioResult.Difference difference : entry.differences()) {
            String both = "expected " + difference.expected() + ", actual " + difference.actual();
            fields.add(Map.entry(difference.field(), both));
            remarks.add(difference.field() + ": " + both);
        }
        if (!entry.note().isEmpty()) {
            fields.add(Map.entry("note", entry.note()));
            remarks.add(entry.note());
        }
        StatusBadge standing = StatusBadge.of(entry.status().verdict());
        return rung.tagged(standing.sign + " " + ScenarioText.word(entry.status()), standing.id())
                .remarked(String.join("; ", remarks), fields);
    }
}
