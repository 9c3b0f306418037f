package dev.lookback.protocol.sdp;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one session description as far as it makes sense, and tells where it leaves the grammar of RFC 8866. */
public final class DescriptionParser {
    /** The order of the lines (§5). Time lines may come again, so they share a place. */
    private static final String SESSION_ORDER = "vosiuepcbtka";

    private static final String MEDIA_ORDER = "micbka";
    private static final int MAX_LINES = 64;
    private static final int MAX_QUOTED = 60;
    private static final int MAX_PORT = 65_535;
    private static final int MAX_TYPE = 127;

    private final SdpFact.Sink faults;
    private final MediaLine session = new MediaLine();
    private final List<MediaLine> lines = new ArrayList<>(1);
    private final BitSet mapped = new BitSet();
    private final BitSet parameterised = new BitSet();
    private MediaLine current = session;
    private String origin = "";
    private @Nullable BigInteger version;
    private String time = "";
    private long digest;

    /** A bit for each letter that has started a line. */
    private int letters;

    private int place;
    private char previous;
    private boolean hasDirection;
    private boolean tooLarge;

    private DescriptionParser(SdpFact.Sink faults) {
        this.faults = faults;
    }

    /** Returns null if it has more media lines than any real description. */
    public static @Nullable Description parse(String text, SdpFact.Sink faults) {
        DescriptionParser parser = new DescriptionParser(faults);
        String whole = text.strip();
        for (int from = 0, to; from < whole.length(); from = to + 1) {
            to = whole.indexOf('\n', from);
            to = to < 0 ? whole.length() : to;
            parser.line(whole.substring(from, to > from && whole.charAt(to - 1) == '\r' ? to - 1 : to));
        }
        return parser.finish();
    }

    private @Nullable Description finish() {
        for (char letter : "vost".toCharArray()) {
            if (!has(letter)) {
                faults.add(letter == 'v' || letter == 'o' ? SdpFact.GRAMMAR : SdpFact.FORM, "no " + letter + "= line");
            }
        }
        DescriptionReview.review(session, lines, faults);
        return tooLarge ? null : new Description(digest, origin, version, time, lines);
    }

    private boolean has(char letter) {
        return (letters & 1 << (letter - 'a')) != 0;
    }

    private void line(String line) {
        if (line.isBlank()) {
            faults.add(SdpFact.FORM, "an empty line");
            return;
        }
        char letter = line.charAt(0);
        if (line.length() < 2 || line.charAt(1) != '=' || letter < 'a' || letter > 'z') {
            broken(line, "is not a letter, = and a value");
            return;
        }
        String value = line.substring(2).strip();
        digest += Bytes.mix(Bytes.mix(letter, value.hashCode()), value.length() * 31L + lines.size());
        checkPlace(letter, line);
        if ((letter == 'm' || letter == 'c' || letter == 'o') && (line.endsWith(" ") || line.contains("  "))) {
            faults.add(SdpFact.FORM, "a space too many in " + letter + "=");
        }
        switch (letter) {
            case 'v' -> check(value.equals("0"), line, "is not version 0");
            case 'o' -> origin(words(value), line);
            case 's' -> {
                if (line.length() == 2) {
                    faults.add(SdpFact.FORM, "an empty s= line");
                }
            }
            case 't' -> time = time.isEmpty() ? value : time;
            case 'c' -> connection(words(value), line);
            case 'k' -> current.otherKeys = true;
            case 'm' -> media(words(value), line);
            case 'a' -> attribute(value, line);
            default -> {}
        }
    }

    private void checkPlace(char letter, String line) {
        char like = letter == 'r' || letter == 'z' ? 't' : letter;
        int found = letter == 'm' ? 0 : (lines.isEmpty() ? SESSION_ORDER : MEDIA_ORDER).indexOf(like);
        if (letter != 'm' && SESSION_ORDER.indexOf(like) < 0) {
            // Such a line may be ignored, and some systems add their own.
            return;
        } else if (has(letter) && (letter == 'v' || letter == 'o' || letter == 's')) {
            broken(line, "is the second of its kind");
        } else if (letter != 'm' && found < place) {
            faults.add(SdpFact.FORM, letter + "= after " + previous + "=");
        }
        letters |= 1 << (letter - 'a');
        if (found >= place || letter == 'm') {
            place = found;
            previous = letter;
        }
    }

    private void origin(List<String> words, String line) {
        if (check(
                words.size() == 6 && isDigits(words.get(1)) && isDigits(words.get(2)),
                line,
                "is not a name, two numbers and an address")) {
            version = new BigInteger(words.get(2));
            origin = String.join(" ", words.get(0), words.get(1), words.get(3), words.get(4), words.get(5));
            if (version.bitLength() >= Long.SIZE
                    || (words.get(1).length() > 18 && new BigInteger(words.get(1)).bitLength() >= Long.SIZE)) {
                faults.add(SdpFact.FORM, "a number in o= that needs more than 63 bits");
            }
        }
    }

    private void connection(List<String> words, String line) {
        if (!check(words.size() == 3, line, "is not a network type, an address type and an address")) {
            current.address = Address.parse("?");
            return;
        }
        int slash = words.get(2).indexOf('/');
        String text = slash < 0 ? words.get(2) : words.get(2).substring(0, slash);
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        Address address = Address.parse(bracketed ? text.substring(1, text.length() - 1) : text);
        current.address = address;
        if (address.isIp() && !current.hasNoAddress()) {
            String type = address.isIpv6() ? "IP6" : "IP4";
            var unused = check(!bracketed, line, "has brackets around its address")
                    && check(words.get(1).equalsIgnoreCase(type), line, "has an address of type " + type);
        }
    }

    private void media(List<String> words, String line) {
        current = session.inherit();
        tooLarge |= lines.size() == MAX_LINES;
        if (!tooLarge) {
            lines.add(current);
        }
        current.number = lines.size();
        hasDirection = false;
        mapped.clear();
        parameterised.clear();
        current.kind = words.isEmpty() ? "" : words.get(0);
        int port = words.size() < 2 ? -1 : Numbers.natural(words.get(1).split("/", -1)[0]);
        if (!check(words.size() >= 3 && port >= 0 && port <= MAX_PORT, line, "lacks a port or a transport")) {
            return;
        }
        current.port = port;
        current.transport = words.get(2).toUpperCase(Locale.ROOT);
        if (words.size() == 3) {
            faults.add(port == 0 ? SdpFact.FORM : SdpFact.GRAMMAR, current + " has no format");
        }
        for (String word : current.isRtp() && port != 0 ? words.subList(3, words.size()) : List.<String>of()) {
            int type = Numbers.natural(word);
            if (check(type >= 0 && type <= MAX_TYPE, line, "has a format that is no payload type")
                    && current.format(type) == null) {
                current.formats.add(Format.of(type));
            }
        }
    }

    private void attribute(String text, String line) {
        int colon = text.indexOf(':');
        String value = colon < 0 ? "" : text.substring(colon + 1).strip();
        switch (colon < 0 ? text : text.substring(0, colon)) {
            case "sendrecv" -> direction(Direction.SENDRECV);
            case "sendonly" -> direction(Direction.SENDONLY);
            case "recvonly" -> direction(Direction.RECVONLY);
            case "inactive" -> direction(Direction.INACTIVE);
            case "rtpmap" -> rtpmap(words(value), line);
            case "fmtp" -> fmtp(value);
            case "ptime" -> {
                if (Numbers.natural(value) == 0) {
                    faults.add(SdpFact.FORM, "a ptime of 0");
                }
            }
            case "crypto" -> current.cryptos.add(Crypto.parse(words(value)));
            case "fingerprint", "key-mgmt", "zrtp-hash" -> current.otherKeys = true;
            case "setup" -> current.setup = value.toLowerCase(Locale.ROOT);
            case "rtcp" -> current.rtcpPort = Numbers.natural(value.split(" ", -1)[0]);
            case "rtcp-mux" -> current.rtcpMux = true;
            case "group" -> current.bundled |= value.startsWith("BUNDLE");
            case "ice-ufrag" -> current.iceUser = true;
            case "ice-pwd" -> current.icePassword = true;
            case "candidate" -> candidate(words(value));
            case "pcfg", "acfg", "tcap", "altc", "alt" -> current.alternatives = true;
            default -> {}
        }
    }

    private void direction(Direction direction) {
        if (hasDirection && direction != current.direction) {
            faults.add(SdpFact.GRAMMAR, current + " is both " + current.direction + " and " + direction);
        } else if (hasDirection) {
            faults.add(SdpFact.FORM, "two directions in " + current);
        }
        hasDirection = true;
        current.direction = direction;
    }

    private void rtpmap(List<String> words, String line) {
        int type = words.isEmpty() ? -1 : Numbers.natural(words.get(0));
        Format listed = current.format(type);
        if (listed == null) {
            return;
        }
        List<String> parts = words.size() < 2 ? List.of() : split(words.get(1), '/');
        int rate = parts.size() < 2 ? -1 : Numbers.natural(parts.get(1));
        if (check(rate > 0, line, "is not a payload type, a name and a clock rate")) {
            int channels = parts.size() < 3 ? 1 : Math.max(1, Numbers.natural(parts.get(2)));
            Format format = new Format(type, parts.get(0), rate, channels, listed.parameters());
            if (mapped.get(type) && !format.codec().equalsIgnoreCase(listed.codec())) {
                faults.add(SdpFact.GRAMMAR, current + " has both " + listed + " and " + format);
            } else if (mapped.get(type)) {
                faults.add(SdpFact.FORM, "two rtpmaps for payload type " + type);
            }
            mapped.set(type);
            replace(format);
        }
    }

    private void fmtp(String value) {
        int space = value.indexOf(' ');
        Format listed = space < 0 ? null : current.format(Numbers.natural(value.substring(0, space)));
        if (listed != null) {
            String parameters = value.substring(space + 1).strip();
            // Some senders give each parameter a line of its own.
            String all = parameterised.get(listed.type()) ? listed.parameters() + ";" + parameters : parameters;
            parameterised.set(listed.type());
            replace(new Format(listed.type(), listed.encoding(), listed.rate(), listed.channels(), all));
        }
    }

    private void replace(Format format) {
        current.formats.replaceAll(old -> old.type() == format.type() ? format : old);
    }

    /** The foundation, component, transport, priority, address and port (RFC 8839 §5.1). */
    private void candidate(List<String> words) {
        if (words.size() >= 8 && words.get(1).equals("1") && current.candidates.size() < MAX_LINES) {
            current.candidates.add(new Socket(Address.parse(words.get(4)), Numbers.natural(words.get(5))));
        }
    }

    private boolean check(boolean right, String line, String otherwise) {
        if (!right) {
            broken(line, otherwise);
        }
        return right;
    }

    private void broken(String line, String why) {
        faults.add(
                SdpFact.GRAMMAR,
                "'" + (line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "…" : line) + "' " + why);
    }

    private static boolean isDigits(String word) {
        return word.length() < MAX_QUOTED && Numbers.areDigits(word, 0, word.length(), 10);
    }

    private static List<String> words(String text) {
        return split(text, ' ');
    }

    /** The parts between the separators, without empty ones. */
    private static List<String> split(String text, char separator) {
        List<String> words = new ArrayList<>(6);
        for (int from = 0, to; from < text.length(); from = to + 1) {
            to = text.indexOf(separator, from);
            to = to < 0 ? text.length() : to;
            if (to > from) {
                words.add(text.substring(from, to));
            }
        }
        return words;
    }
}
