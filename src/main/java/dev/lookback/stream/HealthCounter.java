package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Frame;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts a trace's packets, messages and holes, each kind with its first frame, and collects its warnings. */
public final class HealthCounter {
    /** Past this many different labels or warnings, further ones are lumped together. */
    private static final int MAX_LABELS = 1000;

    private static final int MAX_WARNINGS = 100;

    private final Map<PacketOutcome, Counter> packets = new LinkedHashMap<>();
    private final Map<String, Counter> messages = new LinkedHashMap<>();
    private final Map<Hole.Cause, Counter> holes = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable PacketOutcome lastOutcome;
    private Counter lastCounter = new Counter(new Frame(0, 0));
    private @Nullable String lastProtocol;
    private Counter ofLastProtocol = lastCounter;

    /** How often something happened, and where first. */
    public static final class Counter {
        private Frame first;
        private long count;

        private Counter(Frame first) {
            this.first = first;
        }

        private void add(int file, long frame) {
            count++;
            if (frame < first.number() && file == first.file()) {
                first = new Frame(file, frame);
            }
        }

        public Frame first() {
            return first;
        }

        public long count() {
            return count;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public void packet(PacketOutcome outcome, Envelope packet) {
        if (outcome == PacketOutcome.HELD) {
            return;
        }
        if (outcome != lastOutcome) {
            boolean room = packets.size() < MAX_LABELS || packets.containsKey(outcome);
            lastOutcome = outcome;
            lastCounter = counter(
                    packets, room ? outcome : new PacketOutcome(outcome.kind(), "various"), packet.file, packet.frame);
        }
        lastCounter.add(packet.file, packet.frame);
    }

    public void message(Message message) {
        if (message.type().carrier()) {
            return;
        }
        if (!message.type().protocol().equals(lastProtocol)) {
            lastProtocol = message.type().protocol();
            ofLastProtocol = counter(messages, lastProtocol, message.file(), message.frame());
        }
        ofLastProtocol.add(message.file(), message.frame());
    }

    public void hole(Hole hole) {
        hole(hole.cause(), hole.shadow().file(), hole.shadow().frame());
    }

    void hole(Hole.Cause cause, int file, long frame) {
        counter(holes, cause, file, frame).add(file, frame);
    }

    public void warn(String warning) {
        warnings.add(warnings.size() < MAX_WARNINGS ? warning : "there were more warnings than are shown");
    }

    private static <K> Counter counter(Map<K, Counter> counters, K key, int file, long frame) {
        Counter counter = counters.get(key);
        if (counter == null) {
            counter = new Counter(new Frame(file, frame));
            counters.put(key, counter);
        }
        return counter;
    }

    public Map<PacketOutcome, Counter> packets() {
        return Collections.unmodifiableMap(packets);
    }

    /** By protocol. */
    public Map<String, Counter> messages() {
        return Collections.unmodifiableMap(messages);
    }

    public Map<Hole.Cause, Counter> holes() {
        return Collections.unmodifiableMap(holes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
