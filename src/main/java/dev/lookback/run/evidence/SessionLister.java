package dev.lookback.run.evidence;

import dev.lookback.input.TraceInput;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.check.SessionReader;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.session.Incidents;
import dev.lookback.session.Session;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.session.SessionListing;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Lists the sessions of a trace by reading it again. The result must list all troubles and failures, or sessions will lack
 * them. The messages between two nodes that belong to no session are listed only if something went wrong in them.
 */
public record SessionLister(TraceChecker checker, List<TraceInput> files, TraceResult result) {
    private static final int MAX_ON_A_LADDER = 60;

    /** Sessions that are over are handed on when this many are held, so that memory follows the open ones. */
    private static final int BATCH = 20_000;

    /** For the reports of a run. A pipe must have gone through a {@link PipeSpool}. */
    public static SessionListing.Source forReports(List<BatchRunner.Job> jobs) {
        return (trace, result, max) -> {
            TraceChecker checker = jobs.get(trace).checker();
            List<TraceInput> files = jobs.get(trace).files();
            TraceResult whole =
                    listsEverything(result) ? result : checker.listingAll().checkWithoutSessions(files, 1);
            return new SessionLister(checker, files, whole).withExcerpts(max, MAX_ON_A_LADDER);
        };
    }

    private static boolean listsEverything(TraceResult result) {
        long troubles = result.procedures().stream()
                .flatMap(procedure -> procedure.troubles().stream())
                .mapToLong(trouble -> trouble.attempts().size())
                .sum();
        long failures = result.invariants().stream()
                .flatMap(invariant -> invariant.findings().stream())
                .filter(finding -> finding.verdict() == Verdict.FAIL)
                .count();
        return troubles == result.troubleCount()
                && failures == result.occurrences().failed();
    }

    /** Hands on every session. They come in the order that they start, except that a long one may come later. */
    public void each(Consumer<SessionSummary> out, Consumer<String> warn) {
        Incidents incidents = new Incidents(result);
        SessionReader reader = SessionReader.after(checker, result);
        read(reader, incidents, (session, summary) -> out.accept(summary));
        reader.tracker().warnings().forEach(warn);
    }

    /** The first sessions, with an excerpt of each. This takes two readings. */
    public SessionListing withExcerpts(int maxSessions, int maxMessages) {
        record Chosen(Session session, SessionSummary summary) {}
        TreeSet<Chosen> chosen = new TreeSet<>(Comparator.comparing((Chosen one) -> !one.summary.hasProblems())
                .thenComparingLong(one -> one.summary.start())
                .thenComparingLong(one -> one.session.number()));
        Incidents incidents = new Incidents(result);
        SessionReader first = SessionReader.after(checker, result);
        long[] total = {0};
        read(first, incidents, (session, summary) -> {
            total[0]++;
            chosen.add(new Chosen(session, summary));
            if (chosen.size() > maxSessions) {
                chosen.pollLast();
            }
        });
        ExcerptReading reading = new ExcerptReading(checker, first);
        Map<Chosen, ExcerptBuffer> buffers = new LinkedHashMap<>();
        for (Chosen one : chosen) {
            ExcerptBuffer buffer = new ExcerptBuffer(incidents.firstPositionIn(one.session), maxMessages);
            reading.subscribe(buffer, one.session.numbers(), List.of(), null);
            buffers.put(one, buffer);
        }
        if (!buffers.isEmpty()) {
            reading.read(files);
        }
        List<SessionListing.Entry> entries = new ArrayList<>();
        buffers.forEach((one, buffer) -> {
            SessionExcerpt excerpt = reading.excerpt(buffer);
            entries.add(new SessionListing.Entry(one.summary, excerpt, incidents.problems(one.session, excerpt)));
        });
        return new SessionListing(List.copyOf(entries), total[0]);
    }

    private void read(SessionReader reader, Incidents incidents, BiConsumer<Session, SessionSummary> out) {
        List<Session> held = new ArrayList<>();
        Consumer<Session> finish = session -> {
            if (!session.isAbsorbed() && (checker.session().isEmpty() || session.isSelected())) {
                SessionSummary summary = incidents.summary(session);
                if (!session.isAnonymous() || summary.hasProblems()) {
                    out.accept(session, summary);
                }
            }
        };
        reader.tracker().select(checker.session());
        reader.tracker().onStart(held::add);
        int[] limit = {BATCH};
        reader.read(files, (message, session) -> {
            incidents.see(message, session);
            if (held.size() >= limit[0]) {
                held.stream().filter(Session::isOver).forEach(finish);
                held.removeIf(one -> one.isOver() || one.isAbsorbed());
                limit[0] = Math.max(BATCH, 2 * held.size());
            }
        });
        held.forEach(finish);
    }
}
