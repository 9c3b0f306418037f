package dev.lookback.protocol.sdp;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads session descriptions as far as they make sense, and tells where they leave the grammar of RFC 8866. */
final class DescriptionParser {
    /** The order of the lines (§5). Time lines may come again, so they share a place. */
    private static final int[] SESSION_ORDER = places("vosiuepcbtka");

    private static final int[] MEDIA_ORDER = places("micbka");
    private static final String REQUIRED = "vost";
    private static final byte[] IP4 = Bytes.of("ip4");
    private static final byte[] IP6 = Bytes.of("ip6");
    private static final int MAX_LINES = 64;
    private static final int MAX_PORT = 65_535;

    private final TextCache<String> texts = new TextCache<>(64, text -> text);
    private final TextCache<Profile> profiles = new TextCache<>(32, Profile::of);
    private final AddressReader addresses = new AddressReader();
    private final Words words = new Words();
    private final FormatCollector formats = new FormatCollector();
    private final SourceLine line = new SourceLine();
    private final AttributeParser attributes = new AttributeParser(line, formats, addresses);
    private final MediaLine[] lines = new MediaLine[MAX_LINES];

    private int count;
    private MediaLine session = new MediaLine();
    private MediaLine current = session;
    private byte @Nullable [] origin;
    private int originHash;
    private String time = "";
    private long digest;

    /** A bit for each letter that has started a line. */
    private int letters;

    private int place;
    private char previous;
    private boolean tooLarge;

    /** For each letter, its place in an order; -1 if it has none. */
    private static int[] places(String order) {
        int[] places = new int['z' + 1];
        for (char letter = 'a'; letter <= 'z'; letter++) {
            places[letter] = order.indexOf(letter == 'r' || letter == 'z' ? 't' : letter);
        }
        return places;
    }

    /** Returns null if it has more media lines than any real description. */
    @Nullable
    Description parse(byte[] text, int length, SdpFact.Sink faults) {
        start(text, faults);
        int end = Words.trimEnd(text, 0, length);
        for (int from = Words.skipSpace(text, 0, end), to; from < end; from = to + 1) {
            to = Bytes.find(text, from, end, '\n');
            line.from = from;
            line.to = to > from && text[to - 1] == '\r' ? to - 1 : to;
            line(text);
        }
        return finish(faults);
    }

    private void start(byte[] text, SdpFact.Sink faults) {
        line.text = text;
        line.faults = faults;
        count = 0;
        session = new MediaLine();
        current = session;
        attributes.start(session);
        origin = null;
        originHash = 0;
        time = "";
        digest = 0;
        letters = 0;
        place = 0;
        tooLarge = false;
    }

    private @Nullable Description finish(SdpFact.Sink faults) {
        current.formats = formats.finish();
        for (int i = 0; i < REQUIRED.length(); i++) {
            char letter = REQUIRED.charAt(i);
            if (!has(letter)) {
                faults.add(letter == 'v' || letter == 'o' ? SdpFact.GRAMMAR : SdpFact.FORM, "no " + letter + "= line");
            }
        }
        MediaLine[] all = new MediaLine[count];
        System.arraycopy(lines, 0, all, 0, count);
        DescriptionReview.review(session, all, faults);
        return tooLarge ? null : new Description(digest, origin, originHash, time, all);
    }

    private boolean has(char letter) {
        return (letters & 1 << (letter - 'a')) != 0;
    }

    private void line(byte[] text) {
        int to = Words.trimEnd(text, line.from, line.to);
        if (to == line.from) {
            line.fault(SdpFact.FORM, "an empty line");
            return;
        }
        char letter = (char) text[line.from];
        if (to - line.from < 2 || text[line.from + 1] != '=' || letter < 'a' || letter > 'z') {
            line.broken("is not a letter, = and a value");
            return;
        }
        int from = Words.skipSpace(text, line.from + 2, to);
        digest += Bytes.mix(Words.digest(text, from, to), letter << 8 | count);
        checkPlace(letter);
        switch (letter) {
            case 'a' -> attributes.parse(text, from, to);
            case 'o', 'c', 'm' -> wordy(letter, text, from, to);
            case 'v' -> line.check(to == from + 1 && text[from] == '0', "is not version 0");
            case 's' -> {
                if (line.to - line.from == 2) {
                    line.fault(SdpFact.FORM, "an empty s= line");
                }
            }
            case 't' -> time = time.isEmpty() ? texts.get(text, from, to) : time;
            case 'k' -> current.otherKeys = true;
            default -> {}
        }
    }

    private void checkPlace(char letter) {
        int found = letter == 'm' ? 0 : (count == 0 ? SESSION_ORDER : MEDIA_ORDER)[letter];
        if (letter != 'm' && SESSION_ORDER[letter] < 0) {
            // Such a line may be ignored, and some systems add their own.
            return;
        } else if (has(letter) && (letter == 'v' || letter == 'o' || letter == 's')) {
            line.broken("is the second of its kind");
        } else if (letter != 'm' && found < place) {
            line.fault(SdpFact.FORM, letter + "= after " + previous + "=");
        }
        letters |= 1 << (letter - 'a');
        if (found >= place || letter == 'm') {
            place = found;
            previous = letter;
        }
    }

    /** Takes a line whose value is words with one space between them. */
    private void wordy(char letter, byte[] text, int from, int to) {
        words.split(text, from, to);
        if (line.hasSpaceTooMany()) {
            line.fault(SdpFact.FORM, "a space too many in " + letter + "=");
        }
        switch (letter) {
            case 'o' -> origin(text, from, to);
            case 'c' -> connection(text);
            default -> media(text);
        }
    }

    private void origin(byte[] text, int from, int to) {
        if (line.check(Origin.isWellFormed(words), "is not a name, two numbers and an address")) {
            origin = Arrays.copyOfRange(text, from, to);
            originHash = Origin.hash(text, words);
            if (Origin.hasHugeNumber(words)) {
                line.fault(SdpFact.FORM, "a number in o= that needs more than 63 bits");
            }
        }
    }

    private void connection(byte[] text) {
        if (!line.check(words.count() == 3, "is not a network type, an address type and an address")) {
            current.address = Address.parse("?");
            return;
        }
        int from = words.from(2);
        int to = words.beforeSlash(2);
        boolean bracketed = to > from && text[from] == '[' && text[to - 1] == ']';
        Address address = bracketed ? addresses.read(text, from + 1, to - 1) : addresses.read(text, from, to);
        current.address = address;
        if (address.isIp()
                && !current.hasNoAddress()
                && line.check(!bracketed, "has brackets around its address")
                && !Bytes.equalsIgnoringCase(text, words.from(1), words.to(1), address.isIpv6() ? IP6 : IP4)) {
            line.broken("has an address of type " + (address.isIpv6() ? "IP6" : "IP4"));
        }
    }

    private void media(byte[] text) {
        current.formats = formats.finish();
        current = session.inherit();
        attributes.start(current);
        tooLarge |= count == MAX_LINES;
        if (!tooLarge) {
            lines[count++] = current;
        }
        current.number = count;
        current.kind = words.count() == 0 ? "" : words.read(0, texts);
        int port = words.count() < 3 ? -1 : Words.natural(text, words.from(1), words.beforeSlash(1));
        if (!line.check(port >= 0 && port <= MAX_PORT, "lacks a port or a transport")) {
            return;
        }
        current.port = port;
        current.profile = words.read(2, profiles);
        if (words.count() == 3) {
            line.fault(port == 0 ? SdpFact.FORM : SdpFact.GRAMMAR, current + " has no format");
        }
        for (int word = 3; word < words.count() && current.isRtp() && port != 0; word++) {
            int type = words.natural(word);
            if (line.check(type >= 0 && type < FormatCollector.TYPES, "has a format that is no payload type")) {
                formats.list(type);
            }
        }
    }
}
