package dev.lookback.protocol.connection;

import dev.lookback.protocol.spi.Dissector;
import java.util.Set;

/**
 * One association of a carrier protocol. It judges whether a message that is marked as ciphered can be read.
 *
 * <p>A few bytes of ciphertext look like a short message about once in a thousand times, and a malformed message looks
 * like ciphertext. So the less is known of the algorithm in use, the more the bytes themselves must prove.
 */
public final class Link {
    /** Ciphertext of this many bytes is practically never a flawless message. */
    private static final int CONVINCING_BYTES = 8;

    /** Nor is ciphertext of this many bytes a message in which only some values are wrong. */
    private static final int CONVINCING_WITH_FAULTS = 20;

    /** Beyond this many in a trace, they are forgotten, and their messages must prove themselves again. */
    private static final int MAX_PLAIN_CONNECTIONS = 100_000;

    private final int number;
    private final Set<Long> plain;
    private boolean sawNullCipher;
    private boolean sawRealCipher;

    /** All links of a trace share the set of the connections that use the null algorithm. */
    Link(int number, Set<Long> plain) {
        this.number = number;
        this.plain = plain;
    }

    /** Counts the links of a trace from 1. */
    public int number() {
        return number;
    }

    /** An id of up to 40 bits is kept whole. */
    private long key(long id) {
        return (long) number << 40 ^ id;
    }

    /** Notes that a new connection has this id. */
    public void opened(long id) {
        plain.remove(key(id));
    }

    /** Notes the algorithm of a connection. */
    public void uses(long id, boolean nullCipher) {
        sawNullCipher |= nullCipher;
        sawRealCipher |= !nullCipher;
        if (plain.size() == MAX_PLAIN_CONNECTIONS) {
            plain.clear();
        }
        if (nullCipher) {
            plain.add(key(id));
        } else {
            plain.remove(key(id));
        }
    }

    /**
     * Judges, and learns from, bytes that are marked as ciphered.
     *
     * @param named whether they start like a message of a known type
     * @param faults how many things are wrong with that message
     */
    public boolean isReadable(long id, boolean named, Dissector.Ciphering bytes, int faults) {
        if (plain.contains(key(id))) {
            return named;
        }
        int needed = faults > 0 ? CONVINCING_WITH_FAULTS : sawRealCipher ? CONVINCING_BYTES : 0;
        boolean evident = named && bytes.coherent() && bytes.bytes() >= needed;
        if (evident || !named) {
            uses(id, evident);
            return evident;
        }
        return sawNullCipher && !sawRealCipher;
    }
}
