package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.FindingLadder;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.StepDelays;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One trace on a page.
 *
 * @param id what the ids of its parts start with
 * @param excerpts the sessions of the findings that get a ladder
 */
record TraceHtml(HtmlWriter html, TraceResult trace, String id, Map<Finding, SessionExcerpt> excerpts) {
    /** The first failure of so many invariants is shown unfolded. */
    private static final int MAX_OPEN = 10;

    /** The gravest first. */
    private List<InvariantResult> sorted() {
        return trace.invariants().stream()
                .sorted(Comparator.comparing((InvariantResult result) -> StatusBadge.of(result))
                        .thenComparing(result -> result.findings().isEmpty()))
                .toList();
    }

    /** The id of an invariant's findings. */
    static String anchor(String traceId, int invariant) {
        return traceId + "-i" + invariant;
    }

    private String anchor(InvariantResult result) {
        return anchor(
                id,
                trace.invariants().stream().map(InvariantResult::id).toList().indexOf(result.id()));
    }

    void invariants() throws IOException {
        if (trace.invariants().isEmpty()) {
            return;
        }
        html.add("<section class='filtered'><h2>Invariants</h2>")
                .filters(
                        "invariants",
                        trace.invariants().stream().map(StatusBadge::of).toList())
                .table(List.of("Verdict", "Invariant", "Passed", "Failed", "Inconclusive"), 2);
        for (InvariantResult result : sorted()) {
            html.add("<tr data-standing='{}'><td>", StatusBadge.of(result).id())
                    .badge(StatusBadge.of(result))
                    .add("</td><td>");
            if (result.findings().isEmpty()) {
                html.add("<code>{}</code>", result.id());
            } else {
                html.add("<a href='#{}'><code>{}</code></a>", anchor(result), result.id());
            }
            html.add(
                            "<div>{} <span class='dim'>{}</span></div></td>",
                            result.title(),
                            result.source().isEmpty() ? "" : "· " + result.source())
                    .count(result.passed(), StatusBadge.PASS)
                    .count(result.failed(), StatusBadge.FAIL)
                    .count(result.inconclusive(), StatusBadge.INCONCLUSIVE)
                    .add("</tr>\n");
        }
        html.endTable().add("</section>\n");
    }

    void timeline() throws IOException {
        Map<String, List<SvgCharts.Mark>> lanes = new LinkedHashMap<>();
        for (InvariantResult result : trace.invariants()) {
            String anchor = result.failed() > 0 ? anchor(result) : "";
            for (int i = 0; i < result.findings().size(); i++) {
                if (result.findings().get(i).verdict() == Verdict.FAIL) {
                    lanes.computeIfAbsent(result.id(), same -> new ArrayList<>())
                            .add(new SvgCharts.Mark(result.findings().get(i), anchor + "-f" + i));
                }
            }
        }
        long failed =
                trace.invariants().stream().mapToLong(InvariantResult::failed).sum();
        int listed = lanes.values().stream().mapToInt(List::size).sum();
        if (listed > 0) {
            html.add(
                    "<section><h2>Timeline of failures <small>{}</small></h2><div class='card padded'>",
                    listed < failed
                            ? "the " + ReportPhrases.number(listed) + " that are listed, of "
                                    + ReportPhrases.number(failed)
                            : "");
            new SvgCharts(html).timeline(lanes);
            html.add("</div></section>\n");
        }
    }

    /** Lists at most {@code most} findings of each invariant. */
    void findings(int most) throws IOException {
        List<InvariantResult> found =
                sorted().stream().filter(result -> !result.findings().isEmpty()).toList();
        html.add(found.isEmpty() ? "" : "<h2>Findings</h2>\n");
        int opened = 0;
        for (InvariantResult result : found) {
            String anchor = anchor(result);
            html.add("<article class='card' id='{}'><div class='padded'><h3>", anchor)
                    .badge(StatusBadge.of(result))
                    .add(
                            " {}</h3><p class='dim'><code>{}</code> · {}{}</p></div>\n",
                            result.title().isEmpty() ? result.id() : result.title(),
                            result.id(),
                            result.source().isEmpty() ? "" : result.source() + " · ",
                            ReportPhrases.counts(result));
            int listed = Math.min(most, result.findings().size());
            for (int i = 0; i < listed; i++) {
                finding(
                        result.findings().get(i),
                        anchor + "-f" + i,
                        i == 0 && result.failed() > 0 && opened++ < MAX_OPEN);
            }
            long unlisted = result.failed() + result.inconclusive() - listed;
            if (unlisted > 0) {
                html.add(
                        "<p class='more dim'>{} more not listed; --max-findings 0 lists them all.</p>",
                        ReportPhrases.number(unlisted));
            }
            html.add("</article>\n");
        }
    }

    private void finding(Finding finding, String anchor, boolean open) throws IOException {
        MessageSummary trigger = finding.trigger();
        StatusBadge standing = StatusBadge.of(finding.verdict());
        html.add(open ? "<details class='finding' id='{}' open>" : "<details class='finding' id='{}'>", anchor)
                .add(
                        "<summary><b class='{}' title='{}'>{} {}</b><span class='dim'>{}</span><span>{} → {}</span><b>{}</b><span class='reason'>{}</span></summary><dl>",
                        standing.id(),
                        standing.word,
                        standing.sign,
                        ReportPhrases.frame(trace, trigger.frame()),
                        Times.ofDay(trigger.time()),
                        trigger.source(),
                        trigger.destination(),
                        trigger.label(),
                        finding.reason().id());
        for (Finding.Note note : finding.notes()) {
            html.add("<dt>{}</dt><dd>{}</dd>", note.label(), note.text());
        }
        html.add(
                "<dt>wireshark</dt><dd><code class='copy'>{}</code></dd></dl>",
                ReportPhrases.wiresharkFilter(trace, finding));
        SessionExcerpt excerpt = excerpts.get(finding);
        if (excerpt != null && !excerpt.messages().isEmpty()) {
            new SvgLadder(html, FindingLadder.rungs(finding, excerpt, trace.files())).write();
        } else {
            html.add(
                    "<p class='dim'>No ladder is drawn. For one, check this trace alone, with --only and this invariant.</p>");
        }
        html.add("</details>\n");
    }

    void delays() throws IOException {
        if (trace.invariants().stream().allMatch(result -> result.delays().isEmpty())) {
            return;
        }
        html.add(
                        "<section class='delays'><h2>Delays <small>between a message and the one that each step found; histograms run from the minimum to the maximum, on a logarithmic scale</small></h2>")
                .table(List.of("Step", "Histogram", "Count", "Minimum", "Median", "90%", "99%", "Maximum"), 2);
        for (InvariantResult result : trace.invariants()) {
            for (StepDelays step : result.delays()) {
                DelaySummary delays = step.summary();
                html.add(
                        "<tr><td><code>{}</code><div class='dim'>{}{}</div></td><td>",
                        result.id(),
                        step.step(),
                        step.within() < 0 ? "" : ", within " + Times.describe(step.within()));
                new SvgCharts(html).histogram(delays);
                html.add("</td><td class='n'>{}</td>", ReportPhrases.number(delays.count()));
                for (long delay : List.of(delays.min(), delays.p50(), delays.p90(), delays.p99(), delays.max())) {
                    html.add(
                            "<td class='n'>{}</td>",
                            Times.describe(BigDecimal.valueOf(delay)
                                    .round(new MathContext(3))
                                    .longValue()));
                }
                html.add("</tr>\n");
            }
        }
        html.endTable().add("</section>\n");
    }
}
