package dev.lookback.session;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.verdict.session.SessionSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a listing says of a session. A check only asks whose a message is, and keeps none of this. */
final class SessionHistory {
    private static final int MAX_VALUES = 20;
    private static final int MAX_JOINS = 20;

    /** An identifier, with what reports call it. */
    record Listed(String name, String title, String value) {}

    private final Frame first;
    private final long start;
    private Frame last;
    private long end;
    private long lastPosition;
    private long messages;
    private final List<Listed> listed = new ArrayList<>(4);
    private final List<String> protocols = new ArrayList<>(2);
    private final List<SessionSummary.Join> joins = new ArrayList<>(0);

    SessionHistory(Message message) {
        first = message.place();
        last = first;
        start = message.time();
    }

    void count(Message message, long position) {
        last = message.place();
        end = message.time();
        lastPosition = position;
        messages++;
        addProtocol(message.type().protocol());
    }

    private void addProtocol(String protocol) {
        if (!protocols.contains(protocol)) {
            protocols.add(protocol);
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

    void joinedBy(Frame frame, String title, String value) {
        if (joins.size() < MAX_JOINS) {
            joins.add(new SessionSummary.Join(frame, title, value));
        }
    }

    void absorb(SessionHistory other) {
        if (other.lastPosition > lastPosition) {
            last = other.last;
            end = other.end;
            lastPosition = other.lastPosition;
        }
        messages += other.messages;
        other.protocols.forEach(this::addProtocol);
        other.listed.forEach(id -> list(id.name, id.title, id.value));
        other.joins.forEach(join -> joinedBy(join.frame(), join.id(), join.value()));
    }

    SessionSummary summary(
            String kind,
            String label,
            @Nullable Listed subject,
            long troubles,
            long failures,
            List<String> failed,
            String outcome,
            String outcomeInWords) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        if (subject != null) {
            ids.put(subject.name, new ArrayList<>());
        }
        listed.forEach(
                id -> ids.computeIfAbsent(id.name, name -> new ArrayList<>()).add(id.value));
        return new SessionSummary(
                kind,
                label,
                ids,
                List.copyOf(protocols),
                first,
                last,
                start,
                end,
                messages,
                troubles,
                failures,
                failed,
                outcome,
                outcomeInWords,
                List.copyOf(joins));
    }
}
