package dev.lookback.protocol.text;

import dev.lookback.event.Bytes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headers that something is wanted from, found by name in any case without making a string. */
final class HeaderTable {
    /** A name, which is also kept with its colon as two words, to be compared at one go. */
    static final class Header {
        final byte[] name;
        final Extractor extractor;
        private final long first;
        private final long firstMask;
        private final long second;
        private final long secondMask;
        private final @Nullable Header next;

        private Header(byte[] name, Extractor extractor, @Nullable Header next) {
            this.name = name;
            this.extractor = extractor;
            this.next = next;
            byte[] signs = new byte[16];
            byte[] masks = new byte[16];
            for (int i = 0; i < 16 && i <= name.length; i++) {
                byte sign = i < name.length ? name[i] : (byte) ':';
                masks[i] = (byte) (sign >= 'a' && sign <= 'z' ? 0xdf : 0xff);
                signs[i] = (byte) (sign & masks[i]);
            }
            first = Bytes.word(signs, 0);
            firstMask = Bytes.word(masks, 0);
            second = Bytes.word(signs, 8);
            secondMask = Bytes.word(masks, 8);
        }
    }

    /** By the low five bits of their first two signs, which are the same in both cases. */
    private final @Nullable Header[] byStart = new Header[32 * 32];

    /** For each initial, whether it is a name by itself. */
    private int shortNames;

    HeaderTable(Map<String, Extractor> wanted, Map<String, String> compact) {
        wanted.forEach((name, extractor) -> {
            add(name, extractor);
            if (compact.containsKey(name)) {
                add(compact.get(name), extractor);
            }
        });
    }

    private void add(String name, Extractor extractor) {
        byte[] start = Bytes.of(name + ":");
        int bucket = bucket(Bytes.firstWord(start, 0, 2));
        byStart[bucket] = new Header(Bytes.of(name), extractor, byStart[bucket]);
        shortNames |= name.length() == 1 ? 1 << name.charAt(0) : 0;
    }

    private static int bucket(long firstWord) {
        return ((int) firstWord & 31) << 5 | ((int) firstWord >> 8 & 31);
    }

    /** False if no wanted header starts as this line does. */
    boolean mayWant(byte[] bytes, int from, int to) {
        return to - from > 1
                && (byStart[bucket(Bytes.firstWord(bytes, from, to))] != null
                        || (bytes[from + 1] <= ' ' && (shortNames & 1 << bytes[from]) != 0));
    }

    /** The header of a line in the usual case, where the name is short and the colon follows at once; else null. */
    @Nullable
    Header findUsual(byte[] bytes, int from, int to) {
        if (from + 16 <= bytes.length) {
            long first = Bytes.word(bytes, from);
            for (Header header = byStart[bucket(first)]; header != null; header = header.next) {
                if ((first & header.firstMask) == header.first
                        && (Bytes.word(bytes, from + 8) & header.secondMask) == header.second
                        && header.name.length < Math.min(16, to - from)) {
                    return header;
                }
            }
        }
        return null;
    }

    @Nullable
    Extractor find(byte[] bytes, int from, int to) {
        int bucket = bucket(Bytes.u8(bytes, from) | (to - from == 1 ? ':' : bytes[from + 1]) << 8);
        for (Header header = byStart[bucket]; header != null; header = header.next) {
            if (Bytes.equalsIgnoringCase(bytes, from, to, header.name)) {
                return header.extractor;
            }
        }
        return null;
    }
}
