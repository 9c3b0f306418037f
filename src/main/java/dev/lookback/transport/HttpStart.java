package dev.lookback.transport;

import dev.lookback.support.Bytes;

/** Tells whether bytes may start an HTTP/1 message (RFC 9112 §3, §4) or HTTP/2 frames (RFC 9113 §3.4, §4.1, §6). */
public final class HttpStart {
    public static final int FRAME_HEADER = 9;

    private static final String[] METHODS = {"GET ", "POST ", "PUT ", "PATCH ", "DELETE ", "OPTIONS ", "HEAD "};
    /** The flags that each type of frame has. */
    private static final int[] FLAGS = {0x09, 0x2d, 0, 0, 0x01, 0x0c, 0x01, 0, 0, 0x04};

    private static final int LONGEST_LIKELY_FRAME = 1 << 20;

    private HttpStart() {}

    public static boolean isAt(Payload data) {
        return data.length() > 0 && (mayBeLine(data.bytes, data.at, data.end) || areFrames(data));
    }

    /** Whether the bytes, as far as they go, are a request line, a status line or the preface of HTTP/2. */
    public static boolean mayBeLine(byte[] bytes, int from, int to) {
        if (bytes[from] < 'D' || bytes[from] > 'P') {
            return false;
        }
        for (String method : METHODS) {
            int target = from + method.length();
            if (agrees(bytes, from, to, method)
                    && (agrees(bytes, target, to, "/") || agrees(bytes, target, to, "http"))) {
                return true;
            }
        }
        return agrees(bytes, from, to, "HTTP/1.") || agrees(bytes, from, to, "PRI * HTTP/2.0");
    }

    private static boolean agrees(byte[] bytes, int from, int to, String text) {
        for (int i = 0; i < text.length() && from + i < to; i++) {
            if (bytes[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a segment starts with a frame, and each length in it leads to the next. */
    public static boolean areFrames(Payload data) {
        int at = data.at;
        for (; at + FRAME_HEADER <= data.end; at += FRAME_HEADER + (Bytes.i32(data.bytes, at) >>> 8)) {
            if (!isFrameHeader(data.bytes, at)) {
                return false;
            }
        }
        return at > data.at;
    }

    /** Whether nine bytes are the header of a frame as senders write them. */
    public static boolean isFrameHeader(byte[] bytes, int at) {
        int length = Bytes.i32(bytes, at) >>> 8;
        int type = Bytes.u8(bytes, at + 3);
        int stream = Bytes.i32(bytes, at + 5);
        if (length > LONGEST_LIKELY_FRAME || type >= FLAGS.length || (Bytes.u8(bytes, at + 4) & ~FLAGS[type]) != 0) {
            return false;
        }
        boolean ofClient = stream > 0 && stream % 2 == 1;
        return switch (type) {
            case 0 -> ofClient;
            case 2 -> ofClient && length == 5;
            case 3 -> ofClient && length == 4;
            case 4 -> stream == 0 && length % 6 == 0 && length <= 120;
            case 6 -> stream == 0 && length == 8;
            case 7 -> stream == 0 && length >= 8;
            case 8 -> stream >= 0 && length == 4;
            default -> ofClient && length > 0;
        };
    }
}
