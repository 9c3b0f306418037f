package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the extractor of a wanted header by its name, ignoring case and without making a string. */
final class HeaderTable {
    /** A header's name. Its first and last eight characters are also kept as longs, which compare faster. */
    private static final class Header {
        final TextFieldExtractor extractor;
        final @Nullable Header next;
        private final byte[] name;
        private final long first;
        private final long firstMask;
        private final long last;
        private final long lastMask;

        Header(byte[] name, TextFieldExtractor extractor, @Nullable Header next) {
            this.name = name;
            this.extractor = extractor;
            this.next = next;
            byte[] masks = new byte[name.length];
            for (int i = 0; i < name.length; i++) {
                masks[i] = (byte) (name[i] >= 'a' && name[i] <= 'z' ? 0xdf : 0xff);
            }
            int tail = Math.max(0, name.length - 8);
            firstMask = Bytes.firstWord(masks, 0, name.length);
            first = Bytes.firstWord(name, 0, name.length) & firstMask;
            lastMask = Bytes.firstWord(masks, tail, name.length);
            last = Bytes.firstWord(name, tail, name.length) & lastMask;
        }

        boolean isNamed(byte[] bytes, int from, int to) {
            if (to - from != name.length || name.length > 16 || from + 8 > bytes.length) {
                return Bytes.equalsIgnoringCase(bytes, from, to, name);
            }
            return (Bytes.word(bytes, from) & firstMask) == first
                    && (Bytes.word(bytes, Math.max(from, to - 8)) & lastMask) == last;
        }
    }

    private final @Nullable Header[] buckets = new Header[256];

    /** A quick filter: for each first letter of a wanted name, a bit for each second letter. Case is ignored. */
    private final int[] seconds = new int[32];

    HeaderTable(Map<String, TextFieldExtractor> wanted, Map<String, String> compact) {
        wanted.forEach((name, extractor) -> {
            add(name, extractor);
            if (compact.containsKey(name)) {
                add(compact.get(name), extractor);
            }
        });
    }

    private void add(String name, TextFieldExtractor extractor) {
        byte[] bytes = Bytes.of(name);
        int bucket = bucket(bytes, 0, bytes.length);
        buckets[bucket] = new Header(bytes, extractor, buckets[bucket]);
        seconds[name.charAt(0) & 31] |= name.length() == 1 ? -1 : 1 << name.charAt(1);
    }

    /** A hash of a name's length and its first and last characters, ignoring case. */
    private static int bucket(byte[] bytes, int from, int to) {
        return ((bytes[from] & 31) * 37 + (bytes[to - 1] & 31) * 11 + to - from) & 255;
    }

    /** False if no wanted header starts as this line does. */
    boolean mayWant(byte[] bytes, int from, int to) {
        return to - from > 1 && (seconds[bytes[from] & 31] & 1 << bytes[from + 1]) != 0;
    }

    /** The extractor for the header with this name; null if the header is not wanted. */
    @Nullable
    TextFieldExtractor find(byte[] bytes, int from, int to) {
        for (Header header = buckets[bucket(bytes, from, to)]; header != null; header = header.next) {
            if (header.isNamed(bytes, from, to)) {
                return header.extractor;
            }
        }
        return null;
    }
}
