package dev.lookback.transport.ip;

import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.util.Arrays;
import java.util.BitSet;

/** Collects the bytes of an IP datagram from its fragments. Where fragments overlap, the first one wins. */
final class FragmentedDatagram {
    static final int MAX_BYTES = 1 << 16;

    /** The bytes that some fragment carried on the wire, and those of them that the capture kept. */
    private final BitSet sent = new BitSet();

    private final BitSet captured = new BitSet();
    private byte[] bytes = {};
    private int length = -1;

    void add(int offset, boolean more, Payload fragment) {
        int end = Math.min(offset + fragment.length(), 2 * MAX_BYTES);
        int sentEnd = Math.min(offset + fragment.wireLength(), 2 * MAX_BYTES);
        bytes = Bytes.room(bytes, end);
        for (int from = captured.nextClearBit(offset); from < end; from = captured.nextClearBit(from)) {
            int next = captured.nextSetBit(from);
            int to = next < 0 ? end : Math.min(next, end);
            System.arraycopy(fragment.bytes, fragment.at + from - offset, bytes, from, to - from);
            captured.set(from, to);
        }
        sent.set(offset, sentEnd);
        length = more ? length : sentEnd;
    }

    boolean has(int offset, Payload fragment) {
        return sent.nextClearBit(offset) >= offset + fragment.length();
    }

    /** Whether a fragment brings only bytes that are here already, with the same values. */
    boolean repeats(int offset, Payload fragment) {
        int end = offset + fragment.length();
        return end <= length
                && captured.nextClearBit(offset) >= end
                && Arrays.equals(bytes, offset, end, fragment.bytes, fragment.at, fragment.end);
    }

    boolean isComplete() {
        return length >= 0 && sent.nextClearBit(0) >= length;
    }

    /** The bytes from the start up to the first that was not captured. */
    Payload payload() {
        int kept = length < 0 ? captured.nextClearBit(0) : Math.min(length, captured.nextClearBit(0));
        return Payload.of(bytes, 0, kept, Math.max(0, length - kept));
    }

    int capacity() {
        return bytes.length + (sent.size() + captured.size()) / 8;
    }
}
