package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.setup.SetupView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.report.ladder.LadderSources;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.session.SessionListing;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run as one page, for {@code report.mustache}. What it shows is limited, so that a browser can open any run. */
public final class HtmlReport {
    private static final int MAX_LADDERS = 300;
    private static final int MAX_SESSIONS = 200;
    private static final int MAX_EVENTS = 400;
    private static final int MAX_TRACES = 1000;

    /** In a larger batch, a trace shows only its first findings, and no invariants or delays. */
    private static final int MAX_IN_FULL = 30;

    private static final int FINDINGS_IN_BRIEF = 3;
    private static final int EVENTS_IN_BRIEF = 20;

    /** A trace of a batch may have this many ladders of findings, and as many sessions, while the page has room. */
    private static final int MIN_SHARE = 3;

    private static final SessionListing NO_SESSIONS = new SessionListing(List.of(), 0);

    private final RunResult run;
    private final LadderSources sources;
    private final TraceView.Detail detail;
    private final int maxTraces;
    private final @Nullable BatchView batch;
    private int laddersLeft = MAX_LADDERS;
    private int sessionsLeft = MAX_SESSIONS;

    record BaselineView(String file, StatusBadge status, TableView changes, long unlisted) {}

    public HtmlReport(RunResult run, boolean verbose, LadderSources sources) {
        this.run = run;
        this.sources = sources;
        boolean inFull = run.traces().size() <= MAX_IN_FULL;
        int maxFindings = inFull || verbose ? Integer.MAX_VALUE : FINDINGS_IN_BRIEF;
        int maxEvents = verbose ? Integer.MAX_VALUE : inFull ? MAX_EVENTS : EVENTS_IN_BRIEF;
        detail = new TraceView.Detail(inFull, maxFindings, maxEvents);
        maxTraces = verbose ? Integer.MAX_VALUE : MAX_TRACES;
        batch = run.traces().size() == 1 ? null : new BatchView(run.traces(), maxTraces);
    }

    public void write(Writer out) throws IOException {
        HtmlTemplates.writePage("report", this, out);
    }

    HeaderView header() {
        return batch == null ? HeaderView.of(run.traces().get(0)) : HeaderView.of(run, batch.totals);
    }

    SetupView setup() {
        return new SetupView(run.setup());
    }

    @Nullable
    BaselineView baseline() {
        BaselineComparison comparison = run.baseline();
        if (comparison == null) {
            return null;
        }
        List<List<String>> rows = comparison.changes().stream()
                .sorted(Comparator.comparing(BaselineComparison.Change::kind).reversed())
                .limit(maxTraces)
                .map(change -> List.of(
                        change.kind().id(),
                        change.id(),
                        change.trace(),
                        change.note(),
                        ReportPhrases.number(change.before()),
                        ReportPhrases.number(change.now())))
                .toList();
        TableView changes = TableView.of(List.of("Failure", "Invariant", "Trace", "Note", "Before", "Now"), 4, rows);
        return new BaselineView(
                comparison.file(),
                StatusBadge.of(comparison.verdict()),
                changes,
                comparison.changes().size() - rows.size());
    }

    String skippedCount() {
        return run.skipped().isEmpty() ? "" : ReportPhrases.count(run.skipped().size(), "file");
    }

    List<String> skipped() {
        return run.skipped().stream().limit(maxTraces).toList();
    }

    long unlistedFiles() {
        return (long) run.skipped().size() - skipped().size();
    }

    /** The worst first. Each view is made when it is written, so that a long batch takes little memory. */
    Iterator<TraceView> traces() {
        return (batch == null ? List.of(0) : batch.listed)
                .stream().map(this::trace).iterator();
    }

    private TraceView trace(int index) {
        TraceResult trace = run.traces().get(index);
        ListedFindings findings = new ListedFindings(trace, detail.maxFindings());
        return new TraceView(index, trace, detail, findings, ladders(index, trace, findings));
    }

    private TraceView.Ladders ladders(int index, TraceResult trace, ListedFindings findings) {
        List<Finding> chosen = findings.forLadders(Math.min(share(MAX_LADDERS), laddersLeft));
        int maxSessions = trace.health().messageCount() == 0 ? 0 : Math.min(share(MAX_SESSIONS), sessionsLeft);
        try {
            SessionListing sessions =
                    maxSessions == 0 ? NO_SESSIONS : sources.sessions().list(index, trace, maxSessions);
            laddersLeft -= chosen.size();
            sessionsLeft -= sessions.sessions().size();
            return new TraceView.Ladders(
                    chosen.isEmpty() ? Map.of() : sources.findings().gather(index, chosen), sessions, "");
        } catch (BadInputException e) {
            return new TraceView.Ladders(Map.of(), NO_SESSIONS, String.valueOf(e.getMessage()));
        }
    }

    private int share(int total) {
        return Math.max(MIN_SHARE, total / run.traces().size());
    }
}
