package dev.lookback.run.evidence;

import dev.lookback.event.Envelope;
import dev.lookback.event.EventSink;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.Transport;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a trace once to find the packets that carry some sessions' messages. */
final class SessionPacketFinder implements EventSink {
    private static final int MAX_REMEMBERED = 100_000;
    private static final int MAX_BETWEEN = 20_000;

    /** One session's packets. */
    static final class SessionPackets {
        /** The packets of its messages, with their fragments and segments. */
        final Set<Frame> own;
        /**
         * The same, and the other packets of their TCP connections and SCTP associations in that time, which avoids
         * gaps.
         */
        final Set<Frame> withConnections;

        private final Set<Frame> awaited;

        SessionPackets(Set<Frame> messages) {
            own = new HashSet<>(messages);
            withConnections = new HashSet<>(messages);
            awaited = new HashSet<>(messages);
        }
    }

    private final Map<Frame, List<SessionPackets>> byFrame = new HashMap<>();
    private final Map<String, Set<SessionPackets>> byConnection = new HashMap<>();
    private final Map<Frame, List<Frame>> parts = new LinkedHashMap<>();
    private final Map<Frame, List<Long>> records = new HashMap<>();
    private final long[] counts;

    SessionPacketFinder(
            List<TraceInput> files,
            InputOptions options,
            WantedFields wantedFields,
            Collection<SessionPackets> sessions) {
        counts = new long[files.size()];
        sessions.forEach(session -> session.own.forEach(frame -> want(frame, session)));
        TraceReader reader = new TraceReader(files, options, wantedFields, new FieldSlots(), this, List.of());
        reader.observe((source, packet) -> packet(packet));
        reader.output().onPart(this::part);
        reader.run(false, false);
        // For the packets that completed no message.
        List.copyOf(byFrame.keySet()).forEach(this::addParts);
    }

    /** The places of a frame among the records of its file, from 1. Only in a capture is that its number. */
    List<Long> records(Frame frame) {
        return records.getOrDefault(frame, List.of(frame.number()));
    }

    private void want(Frame frame, SessionPackets session) {
        byFrame.computeIfAbsent(frame, same -> new ArrayList<>()).add(session);
    }

    private void part(Frame part, Frame whole) {
        parts.computeIfAbsent(whole, same -> new ArrayList<>()).add(part);
        if (parts.size() > MAX_REMEMBERED) {
            parts.remove(parts.keySet().iterator().next());
        }
    }

    private void packet(Envelope packet) {
        Frame frame = new Frame(packet.file, packet.frame);
        counts[packet.file]++;
        List<SessionPackets> owners = List.copyOf(byFrame.getOrDefault(frame, List.of()));
        if (packet.transport == Transport.TCP || packet.transport == Transport.SCTP) {
            // By ports alone, since an association may have several addresses.
            String connection = packet.transport + " " + Math.min(packet.sourcePort, packet.destinationPort) + " "
                    + Math.max(packet.sourcePort, packet.destinationPort);
            if (!owners.isEmpty()) {
                byConnection
                        .computeIfAbsent(connection, same -> new HashSet<>())
                        .addAll(owners);
            }
            for (SessionPackets session : byConnection.getOrDefault(connection, Set.of())) {
                if (!session.awaited.isEmpty()
                        && session.withConnections.size() < MAX_BETWEEN
                        && session.withConnections.add(frame)) {
                    want(frame, session);
                }
            }
        }
        owners.forEach(session -> session.awaited.remove(frame));
        if (byFrame.containsKey(frame)) {
            records.computeIfAbsent(frame, same -> new ArrayList<>()).add(counts[packet.file]);
        }
    }

    @Override
    public void message(Message message) {
        addParts(message.place());
    }

    private void addParts(Frame whole) {
        for (SessionPackets session : byFrame.getOrDefault(whole, List.of())) {
            addParts(whole, session.withConnections);
            if (session.own.contains(whole)) {
                addParts(whole, session.own);
            }
        }
    }

    private void addParts(Frame whole, Set<Frame> frames) {
        for (Deque<Frame> open = new ArrayDeque<>(List.of(whole)); !open.isEmpty(); ) {
            for (Frame part : parts.getOrDefault(open.pop(), List.of())) {
                if (frames.add(part)) {
                    open.push(part);
                }
            }
        }
    }
}
