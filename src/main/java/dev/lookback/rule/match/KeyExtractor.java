package dev.lookback.rule.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes one list of key expressions, once for each message however many steps ask. */
public final class KeyExtractor {
    private final KeyTerm[] terms;
    private final ValueList[] values;
    private final MessageKeys keys = new MessageKeys();

    /** The message that {@link #keys} holds the keys of. */
    private @Nullable Message keyed;

    KeyExtractor(List<KeyTerm> terms) {
        this.terms = terms.toArray(new KeyTerm[0]);
        this.values = new ValueList[terms.size()];
    }

    public int size() {
        return terms.length;
    }

    public KeyTerm term(int index) {
        return terms[index];
    }

    /** Whether a message surely has exactly one key. This builds no key. */
    public boolean hasOneKey(Message message) {
        for (KeyTerm term : terms) {
            if (!ValueCell.isValue(term.cell(message))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a message surely has no value for one of the terms, and so no key. */
    public boolean lacksTerm(Message message) {
        for (KeyTerm term : terms) {
            if (term.cell(message) == ValueCell.NONE) {
                return true;
            }
        }
        return false;
    }

    /** The keys of a message. They last until another message's are asked for. */
    @SuppressWarnings("ReferenceEquality") // Each message of a stream is its own object.
    public MessageKeys keys(Message current) {
        if (current != keyed) {
            keyed = current;
            if (!keys.buildOne(terms, current)) {
                keys.build(terms(current), -1);
            }
        }
        return keys;
    }

    /** As {@link #keys}, but an expression that surely has no value is left out. An empty key is then still a key. */
    public MessageKeys keysOfPresentTerms(Message current) {
        if (keys(current).count() == 0 && !keys.isIncomplete()) {
            keys.build(values, presentTerms(current));
            keyed = null;
        }
        return keys;
    }

    public boolean hasEveryTerm(Message message) {
        return Long.bitCount(presentTerms(message)) == terms.length;
    }

    /** A bit for each expression that has a value. */
    private long presentTerms(Message message) {
        ValueList[] all = terms(message);
        long mask = 0;
        for (int t = 0; t < all.length; t++) {
            mask |= all[t].count() > 0 ? 1L << t : 0;
        }
        return mask;
    }

    /** The values of each expression. */
    ValueList[] terms(Message message) {
        for (int i = 0; i < terms.length; i++) {
            values[i] = terms[i].values(message);
        }
        return values;
    }
}
