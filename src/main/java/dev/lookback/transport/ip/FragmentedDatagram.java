package dev.lookback.transport.ip;

import dev.lookback.transport.Payload;
import dev.lookback.transport.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects the bytes of an IP datagram from its fragments. Where fragments overlap, the first one wins. They are joined
 * only at the end, so that a lone fragment with a high offset costs no more than its own bytes.
 */
final class FragmentedDatagram {
    static final int MAX_BYTES = 1 << 16;

    private record Piece(int offset, Payload data) {}

    /** The bytes that some fragment carried on the wire, and those of them that the capture kept. */
    private final Ranges sent = new Ranges();

    private final Ranges captured = new Ranges();
    private final List<Piece> pieces = new ArrayList<>(2);
    private int heldBytes;
    private int length = -1;

    void add(int offset, boolean more, Payload fragment) {
        int end = Math.min(offset + fragment.length(), 2 * MAX_BYTES);
        int sentEnd = Math.min(offset + fragment.wireLength(), 2 * MAX_BYTES);
        if (captured.endOf(offset) < end) {
            pieces.add(new Piece(offset, fragment.copy()));
            heldBytes += 256 + fragment.length();
            captured.add(offset, end);
        }
        sent.add(offset, sentEnd);
        length = more ? length : sentEnd;
    }

    boolean has(int offset, Payload fragment) {
        return sent.endOf(offset) >= offset + fragment.length();
    }

    /** Whether a fragment brings only bytes that are here already, with the same values. */
    boolean repeats(int offset, Payload fragment) {
        int end = offset + fragment.length();
        return end <= length
                && captured.endOf(offset) >= end
                && Arrays.equals(join(offset, end), 0, end - offset, fragment.bytes, fragment.at, fragment.end);
    }

    boolean isComplete() {
        return length >= 0 && sent.endOf(0) >= length;
    }

    /** The bytes from the start up to the first that was not captured. */
    Payload payload() {
        int kept = (int) (length < 0 ? captured.endOf(0) : Math.min(length, captured.endOf(0)));
        return Payload.of(join(0, kept), 0, kept, Math.max(0, length - kept));
    }

    private byte[] join(int from, int to) {
        byte[] bytes = new byte[to - from];
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            int start = Math.max(from, piece.offset());
            int end = Math.min(to, piece.offset() + piece.data().length());
            if (start < end) {
                System.arraycopy(piece.data().bytes, start - piece.offset(), bytes, start - from, end - start);
            }
        }
        return bytes;
    }

    int heldBytes() {
        return heldBytes;
    }
}
