package dev.lookback.protocol.sdp;

import java.math.BigInteger;
import java.util.List;

/** Reads {@code o=} lines. Few are ever compared with another, so a description keeps its own as it was written. */
final class Origin {
    private static final int SESSION = 1;
    private static final int VERSION = 2;

    /** A number with no more digits than this fits 63 bits. */
    private static final int SAFE_DIGITS = 18;

    private static final int MAX_DIGITS = 59;

    private Origin() {}

    static boolean isWellFormed(Words words) {
        return words.count() == 6 && isNumber(words, SESSION) && isNumber(words, VERSION);
    }

    private static boolean isNumber(Words words, int word) {
        return words.length(word) <= MAX_DIGITS && words.isDigits(word);
    }

    static boolean hasHugeNumber(Words words) {
        return isHuge(words, SESSION) || isHuge(words, VERSION);
    }

    private static boolean isHuge(Words words, int word) {
        return words.length(word) > SAFE_DIGITS && new BigInteger(words.string(word)).bitLength() >= Long.SIZE;
    }

    /** The same for lines with the same session id and address. */
    static int hash(byte[] text, Words words) {
        return Long.hashCode(Words.digest(text, words.from(SESSION), words.to(SESSION))
                + 31 * Words.digest(text, words.from(5), words.to(5)));
    }

    static String withoutVersion(byte[] line) {
        List<String> words = wordsOf(line).strings();
        words.remove(VERSION);
        return String.join(" ", words);
    }

    static BigInteger version(byte[] line) {
        return new BigInteger(wordsOf(line).string(VERSION));
    }

    private static Words wordsOf(byte[] line) {
        Words words = new Words();
        words.split(line, 0, line.length);
        return words;
    }
}
