package dev.lookback.support;

/** Puts a count and its noun into English. */
public final class Plurals {
    private Plurals() {}

    /** "1 byte", "2 bytes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "1 byte is", "2 bytes are". */
    public static String countAre(long count, String noun) {
        return count(count, noun) + (count == 1 ? " is" : " are");
    }

    /** "1 is", "2 are". */
    public static String are(long count) {
        return count + (count == 1 ? " is" : " are");
    }
}
