package dev.lookback.session;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.protocol.SessionRules;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call or subscriber, as far as the trace has been read. When a message shows that two are one, the later is absorbed
 * by the earlier. So ask {@link #current} before you compare or describe a session that you have kept.
 */
public final class Session {
    /** The kind of the messages of one protocol between two nodes that belong to no call or subscriber. */
    public static final String NODES = "nodes";

    private static final int MAX_VALUES = 20;
    private static final int MAX_JOINS = 20;

    private record Listed(String name, String title, String value) {}

    private final long number;
    private final Frame first;
    private final long start;
    private String kind;
    private Frame last;
    private long end;
    private long lastPosition;
    private long messages;
    private @Nullable Session absorbedBy;
    private @Nullable Listed subject;
    private final List<Listed> listed = new ArrayList<>(4);
    private final List<String> protocols = new ArrayList<>(2);
    private final List<SessionSummary.Join> joins = new ArrayList<>(0);
    private final List<Long> absorbed = new ArrayList<>(0);

    /** Its latest bindings, other than those of transactions. */
    final List<Binding> latest = new ArrayList<>(2);

    long lastClock;

    /** How many entries of the tracker's table stand for it. */
    int bindings;

    boolean selected;

    Session(long number, String kind, Message message) {
        this.number = number;
        this.kind = kind;
        this.first = message.place();
        this.last = first;
        this.start = message.time();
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
        return Stream.concat(Stream.of(number), absorbed.stream()).toList();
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
        last = message.place();
        end = message.time();
        lastClock = message.clock();
        lastPosition = position;
        messages++;
        addProtocol(message.type().protocol());
    }

    private void addProtocol(String protocol) {
        if (!protocols.contains(protocol)) {
            protocols.add(protocol);
        }
    }

    @Nullable
    String subject() {
        return subject == null ? null : subject.value;
    }

    void setSubject(SessionRules.Identifier rule, String value) {
        if (subject == null) {
            subject = new Listed(rule.name(), rule.title(), value);
            kind = "subscriber";
        }
    }

    void list(String name, String title, String value) {
        int count = 0;
        for (Listed other : listed) {
            if (other.name.equals(name) && (other.value.equals(value) || ++count == MAX_VALUES)) {
                return;
            }
        }
        listed.add(new Listed(name, title, value));
    }

    /** Lists another session's subject without becoming part of that session, as a call does for each party. */
    void listSubjectOf(Session other) {
        if (other.subject != null) {
            list(other.subject.name, other.subject.title, other.subject.value);
        }
    }

    void joinedBy(Frame frame, String title, String value) {
        if (joins.size() < MAX_JOINS) {
            joins.add(new SessionSummary.Join(frame, title, value));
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
        if (other.lastPosition > lastPosition) {
            last = other.last;
            end = other.end;
            lastClock = other.lastClock;
            lastPosition = other.lastPosition;
        }
        if (subject == null && other.subject != null) {
            subject = other.subject;
            kind = other.kind;
        }
        messages += other.messages;
        bindings += other.bindings;
        selected |= other.selected;
        absorbed.addAll(other.numbers());
        latest.addAll(other.latest);
        other.protocols.forEach(this::addProtocol);
        other.listed.forEach(id -> list(id.name, id.title, id.value));
        other.joins.forEach(join -> joinedBy(join.frame(), join.id(), join.value()));
    }

    /** A few words that tell it from others, such as "IMSI 001010000000001"; empty if it is anonymous. */
    public String label() {
        Listed best = subject != null ? subject : listed.isEmpty() || isAnonymous() ? null : listed.get(0);
        return best == null ? "" : best.title + " " + best.value;
    }

    /** What it is so far, with what a check found in it. */
    public SessionSummary summary(long troubles, long failures, String outcome) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        if (subject != null) {
            ids.put(subject.name, new ArrayList<>());
        }
        listed.forEach(
                id -> ids.computeIfAbsent(id.name, name -> new ArrayList<>()).add(id.value));
        return new SessionSummary(
                kind,
                label(),
                ids,
                List.copyOf(protocols),
                first,
                last,
                start,
                end,
                messages,
                troubles,
                failures,
                outcome,
                List.copyOf(joins));
    }
}
