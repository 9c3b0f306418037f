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

/** Counts what a trace held and lacked, each with its first frame, and collects its warnings. */
public final class HealthCounter {
    /** Past this many different labels or warnings, further ones are lumped together. */
    private static final int MAX_LABELS = 1000;

    private static final int MAX_WARNINGS = 100;

    private final Map<PacketOutcome, Counter> packets = new LinkedHashMap<>();
    private final Map<String, Counter> messages = new LinkedHashMap<>();
    private final Map<Hole.Cause, Counter> holes = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable PacketOutcome lastFate;
    private Counter lastTally = new Counter(new Frame(0, 0));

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

    @SuppressWarnings("ReferenceEquality") // Only a short cut: most packets share the fate of the one before.
    public void packet(PacketOutcome fate, Envelope packet) {
        if (fate == PacketOutcome.HELD) {
            return;
        }
        if (fate != lastFate) {
            boolean room = packets.size() < MAX_LABELS || packets.containsKey(fate);
            lastFate = fate;
            lastTally =
                    tally(packets, room ? fate : new PacketOutcome(fate.kind(), "various"), packet.file, packet.frame);
        }
        lastTally.add(packet.file, packet.frame);
    }

    public void message(Message message) {
        if (message.type().carrier()) {
            return;
        }
        tally(messages, message.type().protocol(), message.file(), message.frame())
                .add(message.file(), message.frame());
    }

    public void hole(Hole hole) {
        tally(holes, hole.cause(), hole.shadow().file(), hole.shadow().frame()).count++;
    }

    public void warn(String warning) {
        warnings.add(warnings.size() < MAX_WARNINGS ? warning : "there were more warnings than are shown");
    }

    private static <K> Counter tally(Map<K, Counter> tallies, K key, int file, long frame) {
        Counter tally = tallies.get(key);
        if (tally == null) {
            tally = new Counter(new Frame(file, frame));
            tallies.put(key, tally);
        }
        return tally;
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
