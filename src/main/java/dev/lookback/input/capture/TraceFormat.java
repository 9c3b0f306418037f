package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import dev.lookback.support.TextEncoding;
import org.jspecify.annotations.Nullable;

/** The formats that a trace can be in. */
public enum TraceFormat {
    PCAP,
    PCAPNG,
    PDML,
    JSON_LINES;

    /** Whether it holds packets, as against fields that something else has decoded. */
    public boolean isCapture() {
        return this == PCAP || this == PCAPNG;
    }

    /** The format of a file that starts with these bytes, if it is a trace. */
    static @Nullable TraceFormat of(byte[] head) {
        int magic = head.length < 4 ? 0 : Bytes.i32(head, 0);
        if (PcapReader.isMagic(magic)) {
            return PCAP;
        }
        String text = TextEncoding.of(head).decode(head).stripLeading();
        if (magic == PcapngReader.SECTION && !text.startsWith("<") && !text.startsWith("{")) {
            return PCAPNG;
        }
        if (text.startsWith("<")) {
            return !text.contains("<psml") && (text.contains("<pdml") || text.contains("<packet>")) ? PDML : null;
        }
        return text.startsWith("{") && !text.startsWith("{\"index\"") && !text.startsWith("{\\rtf") ? JSON_LINES : null;
    }
}
