package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.FiltersView;
import dev.lookback.report.html.widget.LadderView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.ladder.SessionLadder;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.session.SessionListing;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of a trace's sessions, each with its ladder, for {@code sessions.mustache}. */
final class SessionsView {
    private static final int MAX_LABEL_LENGTH = 120;

    final List<Row> rows = new ArrayList<>();
    final long total;
    private final Map<MessageSummary, String> anchors = new HashMap<>();

    /** The values past the first few are not shown, but the search finds them. */
    record Identifier(String name, String shown, String hidden) {
        private static final int MAX_SHOWN = 4;

        static Identifier of(String name, List<String> values) {
            List<String> cut = values.stream()
                    .map(value -> ReportPhrases.cut(value, MAX_LABEL_LENGTH))
                    .toList();
            int shown = Math.min(cut.size(), MAX_SHOWN);
            return new Identifier(
                    name, String.join(", ", cut.subList(0, shown)), String.join(" ", cut.subList(shown, cut.size())));
        }
    }

    /** {@code ofFailure} is the badge that it gets if it has a failure. */
    record Row(SessionListing.Entry entry, String anchor, List<String> files, StatusBadge ofFailure) {
        SessionSummary session() {
            return entry.summary();
        }

        List<StatusBadge> statuses() {
            List<StatusBadge> statuses = new ArrayList<>();
            if (session().failures() > 0) {
                statuses.add(ofFailure);
            }
            if (session().troubles() > 0) {
                statuses.add(StatusBadge.TROUBLE);
            }
            return statuses.isEmpty() ? List.of(StatusBadge.CLEAN) : statuses;
        }

        /** Messages without an identifier are named by their two nodes. */
        String name() {
            if (!session().label().isEmpty()) {
                return ReportPhrases.cut(session().label(), MAX_LABEL_LENGTH);
            }
            return entry.excerpt().messages().stream()
                    .findFirst()
                    .map(first -> "between " + first.summary().source() + " and "
                            + first.summary().destination())
                    .orElse(session().kind());
        }

        /** A line about its troubles and one about its failures, if it has any. */
        List<String> problems() {
            return Stream.of(
                            line(true, session().troubles(), "trouble"),
                            line(false, session().failures(), "failure"))
                    .filter(line -> !line.isEmpty())
                    .toList();
        }

        /** "5 troubles, among them: Call rejected: 486 Busy Here". */
        private String line(boolean trouble, long count, String noun) {
            Optional<String> first = entry.problems().stream()
                    .filter(problem -> problem.trouble() == trouble)
                    .map(SessionListing.Problem::text)
                    .findFirst();
            String counted = count == 0 ? "" : ReportPhrases.count(count, noun);
            return first.map(text -> count == 1 ? text : counted + ", among them: " + text)
                    .orElse(counted);
        }

        String protocols() {
            return String.join(", ", session().protocols());
        }

        String start() {
            return Times.ofDay(session().start());
        }

        String duration() {
            return DelaysView.figure(Math.max(0, session().end() - session().start()));
        }

        List<Identifier> ids() {
            return session().ids().entrySet().stream()
                    .map(id -> Identifier.of(id.getKey(), id.getValue()))
                    .toList();
        }

        boolean isCut() {
            return entry.excerpt().earlier() + entry.excerpt().later() > 0;
        }

        LadderView ladder() {
            return new LadderView(SessionLadder.rows(entry, files), anchor);
        }
    }

    SessionsView(String traceAnchor, TraceResult trace, SessionListing listing) {
        total = listing.total();
        StatusBadge ofFailure = trace.invariantVerdicts().failed() > 0 ? StatusBadge.FAIL : StatusBadge.TOLERATED;
        for (SessionListing.Entry entry : listing.sessions()) {
            Row row = new Row(entry, traceAnchor + "-s" + rows.size(), trace.files(), ofFailure);
            rows.add(row);
            List<SessionExcerpt.Item> items = entry.excerpt().messages();
            for (int i = 0; i < items.size(); i++) {
                anchors.putIfAbsent(
                        items.get(i).summary(), row.anchor() + "-" + SessionLadder.rowNumber(entry.excerpt(), i));
            }
        }
    }

    /** The anchor of a message on a session's ladder; empty if it is on none. */
    String anchorOf(MessageSummary message) {
        return anchors.getOrDefault(message, "");
    }

    /** As {@link #anchorOf(MessageSummary)}, but if the ladder of the session with this label leaves the message out, the session's own. */
    String anchorOf(MessageSummary message, String label) {
        return rows.stream()
                .filter(row -> anchorOf(message).isEmpty()
                        && !label.isEmpty()
                        && row.session().label().equals(label))
                .filter(row -> row.session().start() <= message.time()
                        && message.time() <= row.session().end())
                .map(Row::anchor)
                .findFirst()
                .orElse(anchorOf(message));
    }

    long listed() {
        return rows.size();
    }

    boolean isSingle() {
        return total == 1;
    }

    boolean isPartial() {
        return listed() < total;
    }

    FiltersView filters() {
        return FiltersView.of("sessions", rows.stream().map(Row::statuses).toList());
    }
}
