package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the descriptions of a trace. One that was seen just before, on another hop or as a retransmission, is not parsed again. */
public final class DescriptionReader {
    private static final int KEPT = 128;
    private static final int LONGEST_KEPT = 16 << 10;

    private record Fault(SdpFact fact, String value) {}

    private static final class Entry implements SdpFact.Sink {
        final List<Fault> faults = new ArrayList<>(0);
        long digest;
        byte[] text = {};
        int length = -1;

        @Nullable
        Description description;

        @Override
        public void add(SdpFact fact, String value) {
            faults.add(new Fault(fact, value));
        }
    }

    private final DescriptionParser parser = new DescriptionParser();
    private final Entry[] recent = new Entry[KEPT];

    public DescriptionReader() {
        for (int i = 0; i < KEPT; i++) {
            recent[i] = new Entry();
        }
    }

    /**
     * Returns a description that is a new object, or null if it has more media lines than any real one.
     *
     * @param digest any number that equal texts share
     */
    public @Nullable Description read(byte[] text, int length, long digest, SdpFact.Sink faults) {
        if (length > LONGEST_KEPT) {
            return parser.parse(text, length, faults);
        }
        Entry entry = recent[(int) (Bytes.mix(0, digest) >>> 40) & (KEPT - 1)];
        boolean known = entry.digest == digest
                && entry.length == length
                && Arrays.equals(entry.text, 0, length, text, 0, length);
        if (!known) {
            entry.digest = digest;
            entry.length = length;
            entry.text = Bytes.room(entry.text, length);
            System.arraycopy(text, 0, entry.text, 0, length);
            entry.faults.clear();
            entry.description = parser.parse(text, length, entry);
        }
        for (int i = 0; i < entry.faults.size(); i++) {
            faults.add(entry.faults.get(i).fact(), entry.faults.get(i).value());
        }
        return known && entry.description != null ? entry.description.copy() : entry.description;
    }
}
