package dev.lookback.session;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.session.SessionListing;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The troubles and failures that a check lists, and the sessions in which another reading of the trace finds them. */
public final class Incidents {
    private static final int MAX_BEHIND = 10;
    private static final String NO_TROUBLE = "no trouble";

    /** A trouble, which has its attempt, or a failure, which has its invariant. */
    private record Incident(
            MessageSummary message, String text, String outcome, Trouble.@Nullable Attempt attempt, String invariant) {}

    private record Located(Incident incident, long position, Trouble.Place place) {}

    private record Seen(Session session, long position) {}

    private static final Comparator<Trouble.Place> IN_STREAM =
            Comparator.comparingLong(Trouble.Place::clock).thenComparingLong(Trouble.Place::ordinal);

    private final Map<MessageSummary, List<Incident>> awaited = new HashMap<>();
    private final Set<Frame> frames = new HashSet<>();
    private final Map<MessageSummary, Seen> seen = new HashMap<>();
    private final Map<String, Severity> severities = new HashMap<>();

    /** By the number that the session had when the message came. */
    private final Map<Long, List<Located>> bySession = new HashMap<>();

    private final Map<Session, List<Located>> gathered = new HashMap<>();

    /** The messages of the incidents, by time. Those at its head that have come are removed. */
    private final PriorityQueue<MessageSummary> toCome =
            new PriorityQueue<>(Comparator.comparingLong(MessageSummary::time));

    private long position;

    public Incidents(TraceResult result) {
        for (ProcedureResult procedure : result.procedures()) {
            for (Trouble trouble : procedure.troubles()) {
                String ended = procedure.name() + " " + trouble.outcomeInWords();
                boolean rejected = trouble.outcome() == ProcedureResult.Outcome.REJECTED;
                String cause = trouble.cause() == null
                        ? trouble.text()
                        : trouble.cause().toString();
                String inWords = trouble.text().contains(cause) ? trouble.text() : cause + " " + trouble.text();
                for (Trouble.Attempt attempt : trouble.attempts()) {
                    await(attempt.message())
                            .add(new Incident(
                                    attempt.message(),
                                    ended + ": " + inWords,
                                    rejected ? ended + ": " + cause : ended,
                                    attempt,
                                    ""));
                }
            }
        }
        for (InvariantResult invariant : result.invariants()) {
            severities.put(invariant.id(), invariant.severity());
            for (Finding finding : invariant.findings()) {
                List<Incident> ofMessage = await(finding.trigger());
                if (finding.verdict() == Verdict.FAIL) {
                    ofMessage.add(new Incident(
                            finding.trigger(),
                            finding.trigger().label() + " fails " + invariant.id(),
                            "",
                            null,
                            invariant.id()));
                }
            }
        }
        awaited.forEach((message, incidents) -> {
            if (!incidents.isEmpty()) {
                toCome.add(message);
            }
        });
    }

    private List<Incident> await(MessageSummary message) {
        frames.add(message.frame());
        return awaited.computeIfAbsent(message, same -> new ArrayList<>());
    }

    /** Takes each message of the trace. */
    public void see(Message message, Session session) {
        position++;
        MessageSummary summary = frames.contains(message.place()) ? MessageSummary.of(message) : null;
        List<Incident> here = summary == null ? null : awaited.remove(summary);
        if (summary != null && here != null) {
            while (!toCome.isEmpty() && !awaited.containsKey(toCome.peek())) {
                toCome.remove();
            }
            seen.put(summary, new Seen(session, position));
            Trouble.Place place = new Trouble.Place(message.clock(), message.ordinal());
            for (Incident incident : here) {
                bySession
                        .computeIfAbsent(session.number(), same -> new ArrayList<>())
                        .add(new Located(incident, position, place));
            }
        }
    }

    /** Whether a trouble or failure with this time or an earlier one is still to come. */
    public boolean awaitsOneUntil(long time) {
        return !toCome.isEmpty() && toCome.peek().time() <= time;
    }

    /** The session of a listed trouble's message, or of a finding's trigger; null if the reading did not get there. */
    public @Nullable Session sessionOf(MessageSummary message) {
        Seen found = seen.get(message);
        return found == null ? null : found.session.current();
    }

    private List<Located> of(Session session) {
        List<Located> all = new ArrayList<>();
        session.numbers().forEach(number -> all.addAll(bySession.getOrDefault(number, List.of())));
        all.sort(Comparator.comparingLong(Located::position));
        return all;
    }

    /** The position, counted from 1, of the session's first message with a trouble or failure; 0 if it has none. */
    public long firstPositionIn(Session session) {
        return of(session).stream().mapToLong(Located::position).findFirst().orElse(0);
    }

    /** Describes a session that has been read to its end. */
    public SessionSummary summary(Session session) {
        List<Located> all = of(session);
        List<Incident> troubles = all.stream()
                .map(Located::incident)
                .filter(incident -> incident.attempt != null)
                .toList();
        Incident last = troubles.isEmpty() ? null : troubles.get(troubles.size() - 1);
        List<String> failed = failedIn(all.stream())
                .sorted(Comparator.comparing(id -> severities.getOrDefault(id, Severity.MINOR)))
                .toList();
        return session.summary(
                troubles.size(),
                all.size() - troubles.size(),
                failed,
                last == null ? NO_TROUBLE : last.outcome,
                last == null ? NO_TROUBLE : last.text);
    }

    private static Stream<String> failedIn(Stream<Located> incidents) {
        return incidents
                .map(one -> one.incident.invariant)
                .filter(id -> !id.isEmpty())
                .distinct();
    }

    /**
     * The critical invariants that fail in an attempt's session before it starts, earliest first. A failure during
     * another trouble belongs to that one, and is left out.
     */
    public List<String> failedBefore(Trouble.Attempt attempt) {
        Seen own = seen.get(attempt.message());
        if (own == null || own.session.isAnonymous()) {
            return List.of();
        }
        List<Located> all = gathered.computeIfAbsent(own.session.current(), this::of);
        return failedIn(all.stream()
                        .filter(one -> severities.get(one.incident.invariant) == Severity.CRITICAL)
                        .filter(one -> IN_STREAM.compare(one.place, attempt.start()) < 0)
                        .filter(one -> all.stream()
                                .map(other -> other.incident.attempt)
                                .noneMatch(trouble -> trouble != null && isDuring(one.place, trouble))))
                .toList();
    }

    /** The troubles and failures of a session that are at the messages of this excerpt. */
    public List<SessionListing.Problem> problems(Session session, SessionExcerpt excerpt) {
        Set<MessageSummary> shown = new HashSet<>();
        excerpt.messages().forEach(item -> shown.add(item.summary()));
        return of(session).stream()
                .map(Located::incident)
                .filter(incident -> shown.contains(incident.message))
                .map(incident -> new SessionListing.Problem(incident.message, incident.attempt != null, incident.text))
                .toList();
    }

    /** A node may give up just before the request that it waited for is rejected. So that one's start is enough. */
    private static boolean liesWithin(Located other, Trouble.Attempt attempt) {
        Trouble.Attempt its = other.incident.attempt;
        return isDuring(other.place, attempt) || (its != null && isDuring(its.start(), attempt));
    }

    private static boolean isDuring(Trouble.Place place, Trouble.Attempt attempt) {
        return IN_STREAM.compare(attempt.start(), place) <= 0 && IN_STREAM.compare(place, attempt.end()) <= 0;
    }

    /** The attempt with its session's label, and with what lies behind it. Call it after the reading. */
    public Trouble.Attempt explain(Trouble.Attempt attempt) {
        Seen own = seen.get(attempt.message());
        // The messages between two nodes that have no identifier are not known to have anything to do with each other.
        if (own == null || own.session.isAnonymous()) {
            return attempt;
        }
        Session session = own.session.current();
        List<Trouble.Behind> behind = gathered.computeIfAbsent(session, this::of).stream()
                .filter(other -> liesWithin(other, attempt) && !attempt.equals(other.incident.attempt))
                .sorted(Comparator.comparingLong(other -> Math.abs(other.position - own.position)))
                .limit(MAX_BEHIND)
                .map(other -> new Trouble.Behind(other.incident.message, other.incident.text, other.incident.invariant))
                .toList();
        return attempt.inSession(session.label(), behind);
    }
}
