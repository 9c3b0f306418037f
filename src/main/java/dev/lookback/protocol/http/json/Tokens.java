package dev.lookback.protocol.http.json;

import dev.lookback.support.Bytes;
import java.util.Arrays;

/**
 * The names and values of one JSON text, in order. The value of a member follows its name, and the content of an object
 * or list follows its start. After a fault they are those that came before it.
 */
final class Tokens {
    static final int MAX_DEPTH = 100;

    /** The end of an object or list that is not closed. */
    private static final int OPEN = Integer.MAX_VALUE;

    enum Kind {
        NAME,
        OBJECT,
        LIST,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int HASH = 2;
    private static final int WIDTH = 3;

    /** Holds the text of each token in UTF-8, with no quotes or escapes. */
    byte[] text = {};

    /** For each token the place of its text, and the hash of a name. An object or list has its end for {@link #TO}. */
    private int[] numbers = new int[64 * WIDTH];

    private Kind[] kinds = new Kind[64];
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int add(Kind kind, int from, int to) {
        if (WIDTH * size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            kinds = Arrays.copyOf(kinds, 2 * kinds.length);
        }
        kinds[size] = kind;
        numbers[WIDTH * size + FROM] = from;
        numbers[WIDTH * size + TO] = to;
        return size++;
    }

    int addName(int from, int to) {
        int name = add(Kind.NAME, from, to);
        numbers[WIDTH * name + HASH] = hash(text, from, to);
        return name;
    }

    static int hash(byte[] bytes, int from, int to) {
        long hash = (long) to - from;
        for (int at = from; at < to; at += 8) {
            hash = Bytes.mix(hash, Bytes.firstWord(bytes, at, to));
        }
        return (int) (hash >>> 32);
    }

    int open(Kind kind) {
        return add(kind, 0, OPEN);
    }

    void close(int container) {
        numbers[WIDTH * container + TO] = size;
    }

    boolean isClosed(int container) {
        return to(container) != OPEN;
    }

    Kind kind(int token) {
        return kinds[token];
    }

    int from(int token) {
        return numbers[WIDTH * token + FROM];
    }

    int to(int token) {
        return numbers[WIDTH * token + TO];
    }

    int hash(int name) {
        return numbers[WIDTH * name + HASH];
    }

    String string(int token) {
        return Bytes.string(text, from(token), to(token));
    }

    /** The token after a value and all that is in it. */
    int after(int value) {
        if (value >= size) {
            return size;
        }
        Kind kind = kind(value);
        return kind == Kind.OBJECT || kind == Kind.LIST ? Math.min(size, to(value)) : value + 1;
    }

    boolean is(int name, MemberNames.Name known) {
        return hash(name) == known.hash
                && Arrays.equals(text, from(name), to(name), known.bytes, 0, known.bytes.length);
    }

    /** Whether a value is an object that has this member. */
    boolean has(int value, MemberNames.Name member) {
        for (int name = value + 1, end = kind(value) == Kind.OBJECT ? after(value) : 0;
                name < end;
                name = after(name + 1)) {
            if (is(name, member)) {
                return true;
            }
        }
        return false;
    }
}
