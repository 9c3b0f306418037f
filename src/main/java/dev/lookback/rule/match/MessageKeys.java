package dev.lookback.rule.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.support.Bytes;
import dev.lookback.verdict.Reason;
import java.util.Arrays;

/**
 * The keys of one message: one for each combination of its key fields' values.
 *
 * <p>A key holds the values themselves, so two keys are equal exactly if their values are. Its first word holds its size
 * and the lengths of its first few values. The values' bytes follow; each later value has its length in front.
 */
public final class MessageKeys {
    public static final int MAX = 4096;

    private static final int MAX_WORDS = 1 << 19;

    private static final int SIZE_BITS = 24;

    /** How many values have their lengths in the first word, a byte each. */
    private static final int DESCRIBED = (Long.SIZE - SIZE_BITS) / 8;

    private long[] words = new long[32];
    private int[] ends = new int[2];
    private int[] hashes = new int[2];
    private int count;
    private boolean doubtful;
    private boolean tooMany;

    /** The fast path. Returns false unless each term has exactly one value. */
    boolean buildOne(KeyTerm[] terms, Message message) {
        int end = 1;
        long lengths = 0;
        long digest = 0;
        for (int t = 0; t < terms.length; t++) {
            long cell = terms[t].cell(message);
            if (!ValueCell.isValue(cell)) {
                return false;
            }
            long[] itsWords = terms[t].words();
            lengths |= describe(t, cell);
            end = append(t, cell, itsWords, end);
            digest = Bytes.mix(digest, ValueCell.digest(cell, itsWords));
        }
        finish(0, end, lengths, digest);
        count = 1;
        doubtful = false;
        tooMany = false;
        return end <= MAX_WORDS;
    }

    /** Builds the keys from those terms whose bits are set in {@code mask}. */
    public void build(ValueList[] terms, long mask) {
        long combinations = 1;
        doubtful = false;
        for (int t = 0; t < terms.length; t++) {
            if ((mask >>> t & 1) != 0) {
                combinations = Math.min(combinations * terms[t].count(), MAX + 1L);
                doubtful |= terms[t].doubtful();
            }
        }
        tooMany = combinations > MAX;
        count = tooMany ? 0 : (int) combinations;
        if (count > ends.length) {
            ends = new int[count];
            hashes = new int[count];
        }
        for (int k = 0; k < count; k++) {
            int end = from(k) + 1;
            long lengths = 0;
            long digest = 0;
            for (int t = 0, rest = k; t < terms.length; t++) {
                if ((mask >>> t & 1) != 0) {
                    long cell = terms[t].cell(rest % terms[t].count());
                    lengths |= describe(t, cell);
                    end = append(t, cell, terms[t].words(), end);
                    digest = Bytes.mix(digest, ValueCell.digest(cell, terms[t].words()));
                    rest /= terms[t].count();
                }
            }
            if (end > MAX_WORDS) {
                tooMany = true;
                count = 0;
                return;
            }
            finish(k, end, lengths, digest);
        }
    }

    private static long describe(int term, long cell) {
        return term < DESCRIBED ? (long) Math.min(ValueCell.longLength(cell), 0xff) << (8 * term) : 0;
    }

    private int append(int term, long cell, long[] itsWords, int start) {
        int needed = start + ValueCell.size(cell) + ValueCell.SLACK;
        if (needed > words.length) {
            words = Arrays.copyOf(words, 2 * needed);
        }
        return ValueCell.appendToKey(
                cell, itsWords, term >= DESCRIBED || ValueCell.longLength(cell) >= 0xff, words, start);
    }

    /** The number of words in the key that starts with this one. */
    public static int size(long firstWord) {
        return (int) firstWord & ((1 << SIZE_BITS) - 1);
    }

    private void finish(int index, int end, long lengths, long digest) {
        words[from(index)] = lengths << SIZE_BITS | (end - from(index));
        ends[index] = end;
        hashes[index] = (int) (Bytes.mix(digest, 0) >>> 32);
    }

    public int count() {
        return count;
    }

    /** Whether the message may have keys besides these. */
    public boolean isIncomplete() {
        return doubtful || tooMany;
    }

    /** Why there are no keys, or may be more. */
    public Reason reasonIfIncomplete() {
        return tooMany ? Reason.LIMIT : doubtful ? Reason.TRUNCATED : Reason.NO_KEY;
    }

    public long[] words() {
        return words;
    }

    public int from(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    public int to(int index) {
        return ends[index];
    }

    public int hash(int index) {
        return hashes[index];
    }

    /** Whether the keys that start at two places are equal. {@link Arrays#equals} takes longer to set up than this to run. */
    public static boolean equal(long[] a, int aFrom, long[] b, int bFrom) {
        if (a[aFrom] != b[bFrom]) {
            return false;
        }
        long difference = 0;
        for (int i = 1, size = size(a[aFrom]); i < size; i++) {
            difference |= a[aFrom + i] ^ b[bFrom + i];
        }
        return difference == 0;
    }
}
