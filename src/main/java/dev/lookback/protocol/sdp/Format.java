package dev.lookback.protocol.sdp;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A payload type of an RTP media line.
 *
 * @param encoding empty if neither an rtpmap nor the profile names it
 * @param rate the clock rate in Hz; 0 if it is not known
 * @param parameters the value of its fmtp attribute, or empty
 */
public record Format(int type, String encoding, int rate, int channels, String parameters) {
    public static final int FIRST_DYNAMIC = 96;

    /** RFC 3551 §6, tables 4 and 5. */
    private static final Map<Integer, Format> STATIC = Map.ofEntries(
            assigned(0, "PCMU", 8000),
            assigned(3, "GSM", 8000),
            assigned(4, "G723", 8000),
            assigned(5, "DVI4", 8000),
            assigned(6, "DVI4", 16_000),
            assigned(7, "LPC", 8000),
            assigned(8, "PCMA", 8000),
            assigned(9, "G722", 8000),
            Map.entry(10, new Format(10, "L16", 44_100, 2, "")),
            assigned(11, "L16", 44_100),
            assigned(12, "QCELP", 8000),
            assigned(13, "CN", 8000),
            assigned(14, "MPA", 90_000),
            assigned(15, "G728", 8000),
            assigned(16, "DVI4", 11_025),
            assigned(17, "DVI4", 22_050),
            assigned(18, "G729", 8000),
            assigned(25, "CelB", 90_000),
            assigned(26, "JPEG", 90_000),
            assigned(28, "nv", 90_000),
            assigned(31, "H261", 90_000),
            assigned(32, "MPV", 90_000),
            assigned(33, "MP2T", 90_000),
            assigned(34, "H263", 90_000));

    private static Map.Entry<Integer, Format> assigned(int type, String encoding, int rate) {
        return Map.entry(type, new Format(type, encoding, rate, 1, ""));
    }

    /** What a payload type is without an rtpmap. */
    public static Format of(int type) {
        Format known = STATIC.get(type);
        return known != null ? known : new Format(type, "", 0, 1, "");
    }

    public boolean isKnown() {
        return !encoding.isEmpty();
    }

    public boolean is(String name) {
        return encoding.equalsIgnoreCase(name);
    }

    public boolean isEvent() {
        return is("telephone-event");
    }

    /** Whether it only goes with a codec, and carries no media by itself. */
    boolean isAuxiliary() {
        return isEvent() || is("CN") || is("rtx") || is("ulpfec") || is("tone");
    }

    /** Static types are compared by number too, since their names are spelt in several ways, such as G729a. */
    boolean isSameCodec(Format other) {
        return (type == other.type && (!isKnown() || !other.isKnown() || of(type).isKnown()))
                || (isKnown() && is(other.encoding) && rate == other.rate);
    }

    /** The value of {@code name=value} among the parameters. */
    @Nullable
    String parameter(String name) {
        for (String pair : parameters.split(";", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0 && pair.substring(0, equals).strip().equalsIgnoreCase(name)) {
                return pair.substring(equals + 1).strip();
            }
        }
        return null;
    }

    /** Such as "PCMU/8000". */
    public String codec() {
        return isKnown() ? encoding + "/" + rate + (channels == 1 ? "" : "/" + channels) : "?";
    }

    /** Such as "0 PCMU/8000". */
    @Override
    public String toString() {
        return isKnown() ? type + " " + codec() : Integer.toString(type);
    }
}
