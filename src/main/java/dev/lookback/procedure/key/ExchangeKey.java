package dev.lookback.procedure.key;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.support.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The key by which a message finds a request. It is never built or stored: it is hashed where its values lie, and compared
 * with the values in the request. A term that both messages lack counts as equal. It serves one thread.
 *
 * <p>A term in {@code lower} is hashed without regard to case and compared as it is written. So it is only put in lower case
 * if the two messages write it differently.
 */
public final class ExchangeKey {
    /** A message has a key for each combination of its terms' values, up to this many. */
    private static final int MAX_KEYS = 4096;

    private static final long LOWER_CASE_BITS = 0x2020202020202020L;
    private static final long NON_ASCII_BITS = 0x8080808080808080L;

    /** The values of one key of one message. */
    private static final class Values {
        final CompiledExpr[] terms;

        /** The same, but a term that both sides put in lower case is left as it is written. */
        final CompiledExpr[] written;

        final long[] cells;
        final long[][] words;

        /** All values of each term; only in use if {@link #exact}. */
        final ValueList[] lists;

        boolean exact;

        Values(List<Expr> own, List<Expr> other, FieldSlots slots) {
            terms = new CompiledExpr[own.size()];
            written = new CompiledExpr[terms.length];
            for (int t = 0; t < terms.length; t++) {
                terms[t] = new CompiledExpr(own.get(t), slots);
                written[t] = isLower(own.get(t)) && isLower(other.get(t))
                        ? new CompiledExpr(own.get(t).operands().get(0), slots)
                        : terms[t];
            }
            cells = new long[terms.length];
            words = new long[terms.length][];
            lists = new ValueList[terms.length];
        }

        /** Returns false if a term has, or may have, several values. */
        boolean readAsWritten(Message message) {
            exact = false;
            for (int t = 0; t < cells.length; t++) {
                cells[t] = written[t].singleCell(message, message);
                words[t] = written[t].words(message, message);
                if (cells[t] == ValueCell.SEVERAL) {
                    return false;
                }
            }
            return true;
        }

        void readExactly(Message message) {
            exact = true;
            for (int t = 0; t < cells.length; t++) {
                lists[t] = terms[t].read(message, message);
                words[t] = lists[t].words();
            }
            select(0);
        }

        void select(int key) {
            for (int t = 0, rest = key; t < cells.length; t++) {
                int count = lists[t].count();
                cells[t] = count == 0 ? ValueCell.NONE : lists[t].cell(rest % count);
                rest /= Math.max(1, count);
            }
        }

        boolean areSameAs(Values other) {
            for (int t = 0; t < cells.length; t++) {
                if (!ValueCell.equal(cells[t], words[t], other.cells[t], other.words[t])) {
                    return false;
                }
            }
            return true;
        }
    }

    private final Values own;
    private final Values ofRequest;

    /** The terms that are hashed without regard to case. */
    private final boolean[] anyCase;

    private long[] text = new long[16];
    private boolean ascii;

    private @Nullable Message loaded;
    private int count;
    private int hash;
    private boolean doubtful;
    private boolean tooMany;

    /** Each term of a message must equal that of the request. For a request's own key, give the same list twice. */
    public ExchangeKey(List<Expr> terms, List<Expr> requestTerms, FieldSlots slots) {
        own = new Values(terms, requestTerms, slots);
        ofRequest = new Values(requestTerms, terms, slots);
        anyCase = new boolean[terms.size()];
        for (int t = 0; t < anyCase.length; t++) {
            anyCase[t] = isLower(requestTerms.get(t));
        }
    }

    private static boolean isLower(Expr term) {
        return term instanceof Expr.Call call && call.function() == Expr.Function.LOWER;
    }

    /** Turns to a message and to its first key, and returns how many keys it has. */
    @SuppressWarnings("ReferenceEquality") // Each message of a stream is its own object.
    public int load(Message message) {
        if (message == loaded && !own.exact) {
            return count;
        }
        loaded = message;
        count = 1;
        doubtful = false;
        tooMany = false;
        if (!own.readAsWritten(message) || !computeHash()) {
            own.readExactly(message);
            countKeys();
            computeHash();
        }
        return count;
    }

    private void countKeys() {
        long combinations = 1;
        for (ValueList values : own.lists) {
            combinations = Math.min(combinations * Math.max(1, values.count()), MAX_KEYS + 1L);
            doubtful |= values.doubtful();
        }
        tooMany = combinations > MAX_KEYS;
        count = tooMany || (doubtful && !hasEveryTerm()) ? 0 : (int) combinations;
    }

    /** Turns to a further key of the message. */
    public void select(int key) {
        if (key > 0) {
            own.select(key);
            computeHash();
        }
    }

    /** Returns false if the hash needs the real lower case of a term. */
    private boolean computeHash() {
        ascii = true;
        long digest = 0;
        for (int t = 0; t < anyCase.length; t++) {
            long cell = own.cells[t];
            digest = Bytes.mix(
                    digest, anyCase[t] ? digestOfAnyCase(cell, own.words[t]) : ValueCell.digest(cell, own.words[t]));
        }
        hash = (int) (Bytes.mix(digest, 0) >>> 32);
        return ascii;
    }

    private long digestOfAnyCase(long cell, long[] words) {
        if (!ValueCell.isValue(cell) || ValueCell.isInteger(cell | 1)) {
            return ValueCell.digest(cell, words);
        }
        if (text.length < ValueCell.size(cell) + ValueCell.SLACK) {
            text = new long[ValueCell.size(cell) + ValueCell.SLACK];
        }
        long digest = 0;
        for (int i = 0, end = ValueCell.appendToKey(cell, words, false, text, 0); i < end; i++) {
            ascii &= (text[i] & NON_ASCII_BITS) == 0;
            digest = Bytes.mix(digest, Bytes.mix(0, text[i] | LOWER_CASE_BITS));
        }
        return digest;
    }

    public int hash() {
        return hash;
    }

    /** Whether the present key is the first key of a request. */
    public boolean isKeyOf(Message request) {
        if (!own.exact && ofRequest.readAsWritten(request) && own.areSameAs(ofRequest)) {
            return true;
        }
        if (!own.exact && loaded != null) {
            own.readExactly(loaded);
        }
        ofRequest.readExactly(request);
        return own.areSameAs(ofRequest);
    }

    public boolean hasEveryTerm() {
        for (long cell : own.cells) {
            if (cell == ValueCell.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Whether the message may have keys besides those that it shows. */
    public boolean isIncomplete() {
        return doubtful || tooMany;
    }
}
