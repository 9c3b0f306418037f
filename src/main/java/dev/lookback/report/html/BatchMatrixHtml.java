package dev.lookback.report.html;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A batch on a page: traces by invariants, and each invariant over all traces. */
final class BatchMatrixHtml {
    /** With more invariants than this, those that pass everywhere share one column. */
    private static final int MAX_COLUMNS = 24;

    private final HtmlWriter html;
    private final RunResult run;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final List<StatusBadge> standings = new ArrayList<>();
    /** The directory that all the traces are in, which their rows leave out. */
    private String directory;

    /** An invariant, and in how many traces it had each standing. */
    private record Column(String id, String title, Map<StatusBadge, Long> traces) {
        StatusBadge standing() {
            return traces.containsKey(StatusBadge.FAIL)
                    ? StatusBadge.FAIL
                    : traces.containsKey(StatusBadge.PASS) ? StatusBadge.PASS : StatusBadge.INCONCLUSIVE;
        }

        long count(StatusBadge standing) {
            return traces.getOrDefault(standing, 0L);
        }
    }

    BatchMatrixHtml(HtmlWriter html, RunResult run) {
        this.html = html;
        this.run = run;
        directory = run.traces().isEmpty() ? "" : run.traces().get(0).name();
        for (TraceResult trace : run.traces()) {
            standings.add(StatusBadge.of(trace));
            while (!directory.isEmpty()
                    && !(directory.endsWith("/")
                            && trace.files().stream().allMatch(file -> file.startsWith(directory)))) {
                directory = directory.substring(0, directory.length() - 1);
            }
            trace.invariants().stream()
                    .filter(InvariantResult::exercised)
                    .forEach(result -> columns.computeIfAbsent(
                                    result.id(), id -> new Column(id, result.title(), new EnumMap<>(StatusBadge.class)))
                            .traces()
                            .merge(StatusBadge.of(result), 1L, Long::sum));
        }
    }

    long traces(StatusBadge standing) {
        return Collections.frequency(standings, standing);
    }

    private List<Column> sorted() {
        return columns.values().stream()
                .sorted(Comparator.comparingLong((Column column) -> -column.count(StatusBadge.FAIL))
                        .thenComparingLong(column -> -column.count(StatusBadge.INCONCLUSIVE)))
                .toList();
    }

    void matrix() throws IOException {
        List<Column> shown = sorted().stream()
                .filter(column -> columns.size() <= MAX_COLUMNS
                        || column.count(StatusBadge.FAIL) + column.count(StatusBadge.INCONCLUSIVE) > 0)
                .toList();
        boolean rest = shown.size() < columns.size();
        html.add(
                        "<section class='filtered'><h2>Traces by invariants <small>✕ failed, and how often · ? inconclusive · ✓ passed · empty: not exercised</small></h2>")
                .filters("traces", standings)
                .add(
                        "<div class='card scroll'><table class='matrix'><thead><tr><th>Verdict</th><th>Trace{}</th>",
                        directory.isEmpty() ? "" : " in " + directory);
        for (Column column : shown) {
            html.add("<th class='up' title='{}'><code>{}</code></th>", column.title(), column.id());
        }
        html.add(rest ? "<th class='up'><code>others that passed</code></th>" : "")
                .add("</tr></thead><tbody>\n");
        int index = 0;
        for (TraceResult trace : run.traces()) {
            row(trace, HtmlReport.anchor(index++), shown, rest);
        }
        html.endTable().add("</section>\n");
    }

    private void row(TraceResult trace, String anchor, List<Column> shown, boolean rest) throws IOException {
        html.add("<tr data-standing='{}'><td>", StatusBadge.of(trace).id())
                .badge(StatusBadge.of(trace))
                .add(
                        "</td><td><a href='#{}'>{}</a>",
                        anchor,
                        trace.files().stream()
                                .map(file -> file.substring(directory.length()))
                                .collect(joining(" + ")));
        if (trace.scenario() != null) {
            html.add("<div class='dim'>{}: {}</div>", trace.scenario().id(), ScenarioText.synopsis(trace.scenario()));
        }
        html.add("</td>");
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < trace.invariants().size(); i++) {
            if (trace.invariants().get(i).exercised()) {
                places.put(trace.invariants().get(i).id(), i);
            }
        }
        for (Column column : shown) {
            Integer place = places.remove(column.id());
            if (place == null) {
                html.add("<td></td>");
            } else {
                cell(trace.invariants().get(place), TraceHtml.anchor(anchor, place));
            }
        }
        html.add(!rest ? "" : places.isEmpty() ? "<td></td>" : "<td class='pass'>✓" + places.size() + "</td>")
                .add("</tr>\n");
    }

    private void cell(InvariantResult result, String target) throws IOException {
        StatusBadge standing = StatusBadge.of(result);
        if (result.findings().isEmpty()) {
            html.add("<td class='{}'>{}</td>", standing.id(), standing.sign);
        } else {
            html.add(
                    "<td class='{}'><a href='#{}' title='{}: {}'>{}{}</a></td>",
                    standing.id(),
                    target,
                    result.id(),
                    ReportPhrases.counts(result),
                    standing.sign,
                    result.failed() > 0 ? ReportPhrases.number(result.failed()) : "");
        }
    }

    void byInvariant() throws IOException {
        if (columns.isEmpty()) {
            return;
        }
        html.add("<section class='filtered'><h2>Invariants <small>counted in traces</small></h2>")
                .filters(
                        "invariants",
                        columns.values().stream().map(Column::standing).toList())
                .table(List.of("Verdict", "Invariant", "Passed", "Failed", "Inconclusive"), 2);
        for (Column column : sorted()) {
            html.add("<tr data-standing='{}'><td>", column.standing().id())
                    .badge(column.standing())
                    .add("</td><td><code>{}</code><div>{}</div></td>", column.id(), column.title());
            for (StatusBadge standing : List.of(StatusBadge.PASS, StatusBadge.FAIL, StatusBadge.INCONCLUSIVE)) {
                html.count(column.count(standing), standing);
            }
            html.add("</tr>\n");
        }
        html.endTable().add("</section>\n");
    }
}
