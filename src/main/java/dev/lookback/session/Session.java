package dev.lookback.session;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.protocol.SessionRules;
import dev.lookback.session.SessionHistory.Listed;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call or subscriber, as far as the trace has been read. When a message shows that two are one, the later is absorbed
 * by the earlier. So ask {@link #current} before you compare or describe a session that you have kept.
 */
public final class Session {
    /** The kind of the messages of one protocol between two nodes that belong to no call or subscriber. */
    public static final String NODES = "nodes";

    private final long number;
    private final @Nullable SessionHistory history;
    private String kind;
    private @Nullable Session absorbedBy;
    private @Nullable Listed subject;
    private @Nullable Listed firstListed;

    /** The numbers of the sessions that it has absorbed. */
    private @Nullable List<Long> absorbed;

    /** Its latest bindings, other than those of transactions. */
    final List<Binding> latest = new ArrayList<>(2);

    long lastClock;

    /** How many entries of the tracker's table stand for it. */
    int bindings;

    boolean selected;

    Session(long number, String kind, @Nullable SessionHistory history) {
        this.number = number;
        this.kind = kind;
        this.history = history;
    }

    /** The session that this one is now part of, which is mostly itself. */
    public Session current() {
        Session root = this;
        while (root.absorbedBy != null) {
            root = root.absorbedBy;
        }
        if (absorbedBy != null) {
            absorbedBy = root;
        }
        return root;
    }

    /** Counts sessions in the order that they start. Anonymous ones count down from -1. Another reading of the trace gives the same numbers. */
    public long number() {
        return number;
    }

    /** Its number, and those of the sessions that it has absorbed. */
    public List<Long> numbers() {
        return absorbed == null
                ? List.of(number)
                : Stream.concat(Stream.of(number), absorbed.stream()).toList();
    }

    public boolean isAbsorbed() {
        return absorbedBy != null;
    }

    /** Whether it is of the kind {@link #NODES}. */
    public boolean isAnonymous() {
        return kind.equals(NODES);
    }

    /** Whether no further message can belong to it. */
    public boolean isOver() {
        return bindings == 0;
    }

    /** Whether it has had the identifier that the tracker was told to look for. */
    public boolean isSelected() {
        return selected;
    }

    void count(Message message, long position) {
        lastClock = message.clock();
        if (history != null) {
            history.count(message, position);
        }
    }

    @Nullable
    String subject() {
        return subject == null ? null : subject.value();
    }

    void setSubject(SessionRules.Identifier rule, String value) {
        if (subject == null) {
            subject = new Listed(rule.name(), rule.title(), value);
            kind = "subscriber";
        }
    }

    void list(String name, String title, String value) {
        if (firstListed == null) {
            firstListed = subject != null ? subject : new Listed(name, title, value);
        }
        if (history != null) {
            history.list(name, title, value);
        }
    }

    /** Lists another session's subject without becoming part of that session, as a call does for each party. */
    void listSubjectOf(Session other) {
        if (other.subject != null) {
            list(other.subject.name(), other.subject.title(), other.subject.value());
        }
    }

    void joinedBy(Frame frame, String title, String value) {
        if (history != null) {
            history.joinedBy(frame, title, value);
        }
    }

    /** Makes two current sessions one, and returns it. */
    static Session merge(Session one, Session other) {
        Session kept = one.number < other.number ? one : other;
        kept.absorb(one.number < other.number ? other : one);
        return kept;
    }

    private void absorb(Session other) {
        other.absorbedBy = this;
        lastClock = Math.max(lastClock, other.lastClock);
        firstListed = firstListed != null ? firstListed : other.firstListed;
        if (subject == null && other.subject != null) {
            subject = other.subject;
            kind = other.kind;
        }
        bindings += other.bindings;
        selected |= other.selected;
        absorbed = absorbed != null ? absorbed : new ArrayList<>(1);
        absorbed.addAll(other.numbers());
        latest.addAll(other.latest);
        if (history != null && other.history != null) {
            history.absorb(other.history);
        }
    }

    /** A few words that tell it from others, such as "IMSI 001010000000001"; empty if it is anonymous. */
    public String label() {
        Listed best = subject != null ? subject : isAnonymous() ? null : firstListed;
        return best == null ? "" : best.title() + " " + best.value();
    }

    /** What it is so far, with what a check found in it. Only a tracker that {@link SessionTracker#of describes} sessions can tell. */
    public SessionSummary summary(
            long troubles, long failures, List<String> failed, String outcome, String outcomeInWords) {
        return requireNonNull(history)
                .summary(kind, label(), subject, troubles, failures, failed, outcome, outcomeInWords);
    }
}
