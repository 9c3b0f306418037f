package dev.lookback.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts what a trace held and lacked, each with its first frame, and collects its warnings. */
public final class Health {
    /** Past this many different labels or warnings, further ones are lumped together. */
    private static final int MOST_LABELS = 1000;

    private static final int MOST_WARNINGS = 100;

    private final Map<Fate, Tally> packets = new LinkedHashMap<>();
    private final Map<String, Tally> messages = new LinkedHashMap<>();
    private final Map<Hole.Cause, Tally> holes = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Fate lastFate;
    private Tally lastTally = new Tally(new Frame(0, 0));

    /** How often something happened, and where first. */
    public static final class Tally {
        private Frame first;
        private long count;

        private Tally(Frame first) {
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
    public void packet(Fate fate, Envelope packet) {
        if (fate == Fate.HELD) {
            return;
        }
        if (fate != lastFate) {
            boolean room = packets.size() < MOST_LABELS || packets.containsKey(fate);
            lastFate = fate;
            lastTally = tally(packets, room ? fate : new Fate(fate.kind(), "various"), packet.file, packet.frame);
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
        warnings.add(warnings.size() < MOST_WARNINGS ? warning : "there were more warnings than are shown");
    }

    private static <K> Tally tally(Map<K, Tally> tallies, K key, int file, long frame) {
        Tally tally = tallies.get(key);
        if (tally == null) {
            tally = new Tally(new Frame(file, frame));
            tallies.put(key, tally);
        }
        return tally;
    }

    public Map<Fate, Tally> packets() {
        return Collections.unmodifiableMap(packets);
    }

    /** By protocol. */
    public Map<String, Tally> messages() {
        return Collections.unmodifiableMap(messages);
    }

    public Map<Hole.Cause, Tally> holes() {
        return Collections.unmodifiableMap(holes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
