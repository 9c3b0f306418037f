package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.support.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Writes a text as its differences from a similar one, line by line. A changed line is stored as how much of its model's
 * start and end it shares, and the bytes between; a run of unchanged lines is one byte.
 */
final class LineDelta {
    /** A first byte below this is the length of a shared start. From it on, it counts unchanged lines. */
    private static final int RUN = 0x80;

    private static final int END = 0xff;
    private static final int MOST = RUN - 2;

    /** The most bytes that a line takes beyond its own. */
    private static final int OVERHEAD = 4;

    private LineDelta() {}

    /** The most bytes that {@link #write} takes for a text. */
    static int bound(int length) {
        return (1 + OVERHEAD) * length + 1;
    }

    /** No line may be longer than 32,767 bytes. */
    static void write(byte[] text, int length, byte[] model, ByteBuffer into) {
        int run = 0;
        for (int at = 0, like = 0, end, likeEnd; at < length; at = end, like = likeEnd) {
            end = lineEnd(text, at, length);
            likeEnd = lineEnd(model, like, model.length);
            int start = Arrays.mismatch(text, at, end, model, like, likeEnd);
            if (start < 0) {
                if (run > 0 && run < MOST) {
                    into.position(into.position() - 1);
                }
                run = run % MOST + 1;
                into.put((byte) (RUN + run));
                continue;
            }
            run = 0;
            start = Math.min(start, MOST);
            int most = Math.min(MOST, Math.min(end - at, likeEnd - like) - start);
            int tail = 0;
            while (tail < most && text[end - 1 - tail] == model[likeEnd - 1 - tail]) {
                tail++;
            }
            int own = end - at - start - tail;
            into.put((byte) start).put((byte) tail).putShort((short) own).put(text, at + start, own);
        }
        into.put((byte) END);
    }

    static byte[] read(ByteBuffer from, byte[] model) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int like = 0;
        for (int first; (first = from.get() & 0xff) != END; ) {
            int likeEnd = like;
            for (int lines = Math.max(1, first - RUN); lines > 0; lines--) {
                likeEnd = lineEnd(model, likeEnd, model.length);
            }
            if (first > RUN) {
                text.write(model, like, likeEnd - like);
            } else {
                int tail = from.get();
                byte[] own = new byte[from.getShort()];
                from.get(own);
                text.write(model, like, first);
                text.writeBytes(own);
                text.write(model, likeEnd - tail, tail);
            }
            like = likeEnd;
        }
        return text.toByteArray();
    }

    private static int lineEnd(byte[] text, int from, int to) {
        return Math.min(to, Bytes.find(text, from, to, '\n') + 1);
    }
}
