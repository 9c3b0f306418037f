package dev.lookback.protocol.sdp;

import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A payload type of an RTP media line. What its name implies is worked out once, as many lines share it. */
public final class Format {
    public static final int FIRST_DYNAMIC = 96;

    /** What each payload type is without an rtpmap (RFC 3551 §6, tables 4 and 5). */
    private static final Format[] UNMAPPED = new Format[FormatCollector.TYPES];

    static {
        for (int type = 0; type < UNMAPPED.length; type++) {
            assign(type, "", 0);
        }
        assign(0, "PCMU", 8000);
        assign(3, "GSM", 8000);
        assign(4, "G723", 8000);
        assign(5, "DVI4", 8000);
        assign(6, "DVI4", 16_000);
        assign(7, "LPC", 8000);
        assign(8, "PCMA", 8000);
        assign(9, "G722", 8000);
        UNMAPPED[10] = new Format(10, "L16", 44_100, 2);
        assign(11, "L16", 44_100);
        assign(12, "QCELP", 8000);
        assign(13, "CN", 8000);
        assign(14, "MPA", 90_000);
        assign(15, "G728", 8000);
        assign(16, "DVI4", 11_025);
        assign(17, "DVI4", 22_050);
        assign(18, "G729", 8000);
        assign(25, "CelB", 90_000);
        assign(26, "JPEG", 90_000);
        assign(28, "nv", 90_000);
        assign(31, "H261", 90_000);
        assign(32, "MPV", 90_000);
        assign(33, "MP2T", 90_000);
        assign(34, "H263", 90_000);
    }

    /** The codecs that have rules of their own. */
    enum Family {
        /** Telephone events. */
        EVENT,
        /** Any other that only goes with a codec, and carries no media by itself. */
        AUXILIARY,
        AMR,
        H264,
        G722,
        OPUS,
        OTHER
    }

    private final int type;
    private final String encoding;
    private final Family family;
    private final int rate;
    private final int channels;
    private final String parameters;

    Format(int type, String encoding, int rate, int channels) {
        this(type, encoding, familyOf(encoding), rate, channels, "");
    }

    private Format(int type, String encoding, Family family, int rate, int channels, String parameters) {
        this.type = type;
        this.encoding = encoding;
        this.family = family;
        this.rate = rate;
        this.channels = channels;
        this.parameters = parameters;
    }

    private static void assign(int type, String encoding, int rate) {
        UNMAPPED[type] = new Format(type, encoding, rate, 1);
    }

    private static Family familyOf(String encoding) {
        return switch (encoding.toLowerCase(Locale.ROOT)) {
            case "telephone-event" -> Family.EVENT;
            case "cn", "rtx", "ulpfec", "tone" -> Family.AUXILIARY;
            case "amr", "amr-wb" -> Family.AMR;
            case "h264" -> Family.H264;
            case "g722" -> Family.G722;
            case "opus" -> Family.OPUS;
            default -> Family.OTHER;
        };
    }

    /** What a payload type is without an rtpmap. */
    public static Format of(int type) {
        return type >= 0 && type < UNMAPPED.length ? UNMAPPED[type] : new Format(type, "", 0, 1);
    }

    /** Reads the value of an rtpmap. A type or a rate that it lacks is -1. */
    static Format ofRtpmap(String value) {
        List<String> words = split(value, ' ');
        List<String> parts = words.size() < 2 ? List.of() : split(words.get(1), '/');
        return new Format(
                words.isEmpty() ? -1 : Numbers.natural(words.get(0)),
                parts.isEmpty() ? "" : parts.get(0),
                parts.size() < 2 ? -1 : Numbers.natural(parts.get(1)),
                parts.size() < 3 ? 1 : Math.max(1, Numbers.natural(parts.get(2))));
    }

    /** The parts between the separators, without empty ones. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>(List.of(text.split(String.valueOf(separator), -1)));
        parts.removeAll(List.of(""));
        return parts;
    }

    Format with(String other) {
        return other.equals(parameters) ? this : new Format(type, encoding, family, rate, channels, other);
    }

    public int type() {
        return type;
    }

    /** Empty if neither an rtpmap nor the profile names it. */
    String encoding() {
        return encoding;
    }

    Family family() {
        return family;
    }

    /** The clock rate in Hz; 0 if it is not known. */
    public int rate() {
        return rate;
    }

    int channels() {
        return channels;
    }

    /** The value of its fmtp attribute, or empty. */
    public String parameters() {
        return parameters;
    }

    public boolean isKnown() {
        return !encoding.isEmpty();
    }

    public boolean is(String name) {
        return encoding.equalsIgnoreCase(name);
    }

    public boolean isEvent() {
        return family == Family.EVENT;
    }

    /** Whether it only goes with a codec, and carries no media by itself. */
    boolean isAuxiliary() {
        return isEvent() || family == Family.AUXILIARY;
    }

    /** Static types are compared by number too, since their names are spelt in several ways, such as G729a. */
    boolean isSameCodec(Format other) {
        return (type == other.type && (!isKnown() || !other.isKnown() || of(type).isKnown()))
                || (isKnown() && rate == other.rate && is(other.encoding));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Format format
                && type == format.type
                && rate == format.rate
                && channels == format.channels
                && encoding.equals(format.encoding)
                && parameters.equals(format.parameters);
    }

    @Override
    public int hashCode() {
        return (type * 31 + encoding.hashCode()) * 31 + parameters.hashCode() + rate;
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
