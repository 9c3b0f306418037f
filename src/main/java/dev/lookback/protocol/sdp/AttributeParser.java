package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the {@code a=} lines of a description into the media line that they belong to. */
final class AttributeParser {
    private static final int MAX_CANDIDATES = 64;
    private static final byte[] BUNDLE = Bytes.of("BUNDLE");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "sendrecv|sendonly|recvonly|inactive|rtcp-mux|(rtpmap|fmtp|ptime|maxptime|rtcp|crypto|mid):");

    private enum Kind {
        SENDRECV,
        SENDONLY,
        RECVONLY,
        INACTIVE,
        RTPMAP,
        FMTP,
        PTIME,
        CRYPTO,
        OTHER_KEYS,
        SETUP,
        RTCP,
        RTCP_MUX,
        GROUP,
        ICE_USER,
        ICE_PASSWORD,
        CANDIDATE,
        ALTERNATIVES,
        IGNORED
    }

    private final TextCache<Kind> kinds = new TextCache<>(256, AttributeParser::kindOf);
    private final TextCache<Format> rtpmaps = new TextCache<>(512, Format::ofRtpmap);
    private final TextCache<String> parameters = new TextCache<>(256, text -> text);
    private final AddressReader addresses;
    private final Words words = new Words();
    private final SourceLine line;
    private final FormatCollector formats;
    private MediaLine current = new MediaLine();
    private boolean hasDirection;

    AttributeParser(SourceLine line, FormatCollector formats, AddressReader addresses) {
        this.line = line;
        this.formats = formats;
        this.addresses = addresses;
    }

    private static Kind kindOf(String name) {
        return switch (name) {
            case "sendrecv" -> Kind.SENDRECV;
            case "sendonly" -> Kind.SENDONLY;
            case "recvonly" -> Kind.RECVONLY;
            case "inactive" -> Kind.INACTIVE;
            case "rtpmap" -> Kind.RTPMAP;
            case "fmtp" -> Kind.FMTP;
            case "ptime" -> Kind.PTIME;
            case "crypto" -> Kind.CRYPTO;
            case "fingerprint", "key-mgmt", "zrtp-hash" -> Kind.OTHER_KEYS;
            case "setup" -> Kind.SETUP;
            case "rtcp" -> Kind.RTCP;
            case "rtcp-mux" -> Kind.RTCP_MUX;
            case "group" -> Kind.GROUP;
            case "ice-ufrag" -> Kind.ICE_USER;
            case "ice-pwd" -> Kind.ICE_PASSWORD;
            case "candidate" -> Kind.CANDIDATE;
            case "pcfg", "acfg", "tcap", "altc", "alt" -> Kind.ALTERNATIVES;
            default -> Kind.IGNORED;
        };
    }

    /** Turns to the next media line, or to the session. */
    void start(MediaLine next) {
        current = next;
        hasDirection = false;
    }

    /** Takes the trimmed text after {@code a=}. */
    void parse(byte[] text, int name, int to) {
        int colon = Bytes.find(text, name, to, ':');
        int from = Words.skipSpace(text, Math.min(colon + 1, to), to);
        switch (kinds.get(text, name, colon)) {
            case SENDRECV -> direction(Direction.SENDRECV);
            case SENDONLY -> direction(Direction.SENDONLY);
            case RECVONLY -> direction(Direction.RECVONLY);
            case INACTIVE -> direction(Direction.INACTIVE);
            case RTPMAP -> rtpmap(rtpmaps.get(text, from, to));
            case FMTP -> fmtp(text, from, to);
            case PTIME -> {
                checkLineEnd(text, from, to);
                if (Words.natural(text, from, to) == 0) {
                    line.fault(SdpFact.FORM, "a ptime of 0");
                }
            }
            case CRYPTO -> {
                words.split(text, from, to);
                current.add(Crypto.parse(words.strings()));
            }
            case OTHER_KEYS -> current.otherKeys = true;
            case SETUP -> current.setup = parameters.get(text, from, to).toLowerCase(Locale.ROOT);
            case RTCP -> current.rtcpPort = Words.natural(text, from, Bytes.find(text, from, to, ' '));
            case RTCP_MUX -> current.rtcpMux = true;
            case GROUP -> current.bundled |= Bytes.search(text, from, to, BUNDLE) == from;
            case ICE_USER -> current.iceUser = true;
            case ICE_PASSWORD -> current.icePassword = true;
            case CANDIDATE -> candidate(text, from, to);
            case ALTERNATIVES -> current.alternatives = true;
            case IGNORED -> {}
        }
    }

    private void direction(Direction direction) {
        if (hasDirection && direction != current.direction) {
            line.fault(SdpFact.GRAMMAR, current + " is both " + current.direction + " and " + direction);
        } else if (hasDirection) {
            line.fault(SdpFact.FORM, "two directions in " + current);
        }
        hasDirection = true;
        current.direction = direction;
    }

    private void rtpmap(Format format) {
        int place = formats.placeOf(format.type());
        if (place < 0 || !line.check(format.rate() > 0, "is not a payload type, a name and a clock rate")) {
            return;
        }
        Format listed = formats.at(place);
        if (formats.isMapped(place) && !format.codec().equalsIgnoreCase(listed.codec())) {
            line.fault(SdpFact.GRAMMAR, current + " has both " + listed + " and " + format);
        } else if (formats.isMapped(place)) {
            line.fault(SdpFact.FORM, "two rtpmaps for payload type " + format.type());
        }
        formats.map(place, format);
    }

    private void fmtp(byte[] text, int from, int to) {
        checkLineEnd(text, from, to);
        int space = Bytes.find(text, from, to, ' ');
        int place = space == to ? -1 : formats.placeOf(Words.natural(text, from, space));
        if (place >= 0) {
            formats.addParameters(place, parameters.get(text, Words.skipSpace(text, space, to), to));
        }
    }

    /** A node that appends attributes to a last line without its line end joins two lines. */
    private void checkLineEnd(byte[] text, int from, int to) {
        for (int at = Bytes.find(text, from, to, '='); at < to; at = Bytes.find(text, at + 1, to, '=')) {
            if (text[at - 1] == 'a'
                    && ATTRIBUTE.matcher(Bytes.string(text, at + 1, to)).lookingAt()) {
                line.broken("has the next line in it, without a line end between them");
                return;
            }
        }
    }

    /** The foundation, component, transport, priority, address and port (RFC 8839 §5.1). */
    private void candidate(byte[] text, int from, int to) {
        words.split(text, from, to);
        if (words.count() >= 8
                && words.length(1) == 1
                && words.natural(1) == 1
                && current.candidates.size() < MAX_CANDIDATES) {
            current.add(new Socket(addresses.read(text, words.from(4), words.to(4)), words.natural(5)));
        }
    }
}
