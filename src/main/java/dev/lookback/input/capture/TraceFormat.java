package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import dev.lookback.support.TextEncoding;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that a trace can be in. */
public enum TraceFormat {
    PCAP,
    PCAPNG,
    PDML,
    JSON_LINES,

    /** tshark's {@code -T json} or {@code -T ek}. */
    TSHARK_JSON,

    /** The text of sngrep or ngrep, or a log of Asterisk or FreeSWITCH. */
    SIP_LOG;

    /** For a message that tells a user what is read. */
    public static final String ALL =
            "pcap, pcapng, Wireshark PDML or JSON, JSON Lines, and SIP logs of sngrep, ngrep, Asterisk and FreeSWITCH";

    /** Whether it holds packets, as against fields that something else has decoded. */
    public boolean isCapture() {
        return this == PCAP || this == PCAPNG;
    }

    /** The format of a file that starts with these bytes, if they show it to be a trace. */
    static @Nullable TraceFormat of(byte[] head) {
        int magic = head.length < 4 ? 0 : Bytes.i32(head, 0);
        if (PcapReader.isMagic(magic)) {
            return PCAP;
        } else if (magic == PcapngReader.SECTION && Bytes.find(head, 0, head.length, '\0') < head.length) {
            return PCAPNG;
        }
        String text = TextEncoding.of(head).decode(head).stripLeading();
        if (text.startsWith("<") && !text.contains("<psml") && (text.contains("<pdml") || text.contains("<packet>"))) {
            return PDML;
        } else if (Text.TSHARK.matcher(text).lookingAt()) {
            return TSHARK_JSON;
        } else if (Text.OBJECT.matcher(text).lookingAt()) {
            // EK without its index lines starts with a timestamp, as a log may too.
            return text.length() < Text.EK_START && text.startsWith("{\"timestamp\":\"") ? null : JSON_LINES;
        }
        return text.contains("SIP/2.0") && Text.HEADING.matcher(text).find() ? SIP_LOG : null;
    }

    /** The format of a file that has shown none, so that its reader can say what is wrong with it. */
    static @Nullable TraceFormat byFirstCharacter(byte[] head) {
        String text = TextEncoding.of(head).decode(head).stripLeading();
        if (text.startsWith("{") && !text.startsWith("{\\rtf")) {
            return JSON_LINES;
        }
        return text.replaceAll("\\s", "").equals("[]") ? TSHARK_JSON : null;
    }

    /** A class of its own, so that a capture compiles no pattern. */
    private static final class Text {
        static final int EK_START = 40;
        static final Pattern TSHARK = Pattern.compile("(\\[\\s*)?\\{\\s*\"(_index\"|_source\"|index\"\\s*:\\s*\\{"
                + "|timestamp\"\\s*:\\s*\"\\d+\",\\s*\"layers\")");
        static final Pattern OBJECT = Pattern.compile("\\{\\s*\"[^\"]*\"\\s*:\\s*\\S");
        static final Pattern HEADING = Pattern.compile("SIP re\\w+ \\(\\d+ bytes\\) |SIP read from |NAT\\) to "
                + "| bytes (from|to) \\w+/\\[|[:.]\\d+ -(>|&gt;) \\S+[:.]\\d|:\\d\\d\\.\\d{6} \\S+ -> ");
    }
}
