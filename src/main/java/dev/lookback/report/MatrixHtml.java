package dev.lookback.report;

import static java.util.stream.Collectors.joining;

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
final class MatrixHtml {
    /** With more invariants than this, those that pass everywhere share one column. */
    private static final int MOST_COLUMNS = 24;

    private final Html html;
    private final RunResult run;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final List<Standing> standings = new ArrayList<>();
    /** The directory that all the traces are in, which their rows leave out. */
    private String directory;

    /** An invariant, and in how many traces it had each standing. */
    private record Column(String id, String title, Map<Standing, Long> traces) {
        Standing standing() {
            return traces.containsKey(Standing.FAIL)
                    ? Standing.FAIL
                    : traces.containsKey(Standing.PASS) ? Standing.PASS : Standing.INCONCLUSIVE;
        }

        long count(Standing standing) {
            return traces.getOrDefault(standing, 0L);
        }
    }

    MatrixHtml(Html html, RunResult run) {
        this.html = html;
        this.run = run;
        directory = run.traces().isEmpty() ? "" : run.traces().get(0).name();
        for (TraceResult trace : run.traces()) {
            standings.add(Standing.of(trace));
            while (!directory.isEmpty()
                    && !(directory.endsWith("/")
                            && trace.files().stream().allMatch(file -> file.startsWith(directory)))) {
                directory = directory.substring(0, directory.length() - 1);
            }
            trace.invariants().stream()
                    .filter(InvariantResult::exercised)
                    .forEach(result -> columns.computeIfAbsent(
                                    result.id(), id -> new Column(id, result.title(), new EnumMap<>(Standing.class)))
                            .traces()
                            .merge(Standing.of(result), 1L, Long::sum));
        }
    }

    long traces(Standing standing) {
        return Collections.frequency(standings, standing);
    }

    private List<Column> sorted() {
        return columns.values().stream()
                .sorted(Comparator.comparingLong((Column column) -> -column.count(Standing.FAIL))
                        .thenComparingLong(column -> -column.count(Standing.INCONCLUSIVE)))
                .toList();
    }

    void matrix() throws IOException {
        List<Column> shown = sorted().stream()
                .filter(column -> columns.size() <= MOST_COLUMNS
                        || column.count(Standing.FAIL) + column.count(Standing.INCONCLUSIVE) > 0)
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
        html.add("<tr data-standing='{}'><td>", Standing.of(trace).id())
                .badge(Standing.of(trace))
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
        Standing standing = Standing.of(result);
        if (result.findings().isEmpty()) {
            html.add("<td class='{}'>{}</td>", standing.id(), standing.sign);
        } else {
            html.add(
                    "<td class='{}'><a href='#{}' title='{}: {}'>{}{}</a></td>",
                    standing.id(),
                    target,
                    result.id(),
                    Words.counts(result),
                    standing.sign,
                    result.failed() > 0 ? Words.number(result.failed()) : "");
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
            for (Standing standing : List.of(Standing.PASS, Standing.FAIL, Standing.INCONCLUSIVE)) {
                html.count(column.count(standing), standing);
            }
            html.add("</tr>\n");
        }
        html.endTable().add("</section>\n");
    }
}
