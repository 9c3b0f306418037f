package dev.lookback.protocol.sdp;

import java.util.ArrayList;
import java.util.List;

/**
 * A crypto attribute (RFC 4568 §4).
 *
 * @param keys the inline keys with their salts, in base 64 without padding
 */
record Crypto(String tag, String suite, List<String> keys) {
    private static final String INLINE = "inline:";

    static Crypto parse(List<String> words) {
        List<String> keys = new ArrayList<>();
        for (String key : words.size() < 3 ? new String[0] : words.get(2).split(";", -1)) {
            if (key.regionMatches(true, 0, INLINE, 0, INLINE.length())) {
                keys.add(key.substring(INLINE.length()).split("\\|", -1)[0].replace("=", ""));
            }
        }
        return new Crypto(words.isEmpty() ? "" : words.get(0), words.size() < 2 ? "" : words.get(1), keys);
    }

    boolean sharesKeyWith(Crypto other) {
        return keys.stream().anyMatch(other.keys::contains);
    }

    /** Without the keys, which no report should repeat. */
    @Override
    public String toString() {
        return tag + " " + suite;
    }
}
