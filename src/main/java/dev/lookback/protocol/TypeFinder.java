package dev.lookback.protocol;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.SipHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the type of a message in one table of names. Messages with the same values get the same object. */
final class TypeFinder {
    private static final int BUCKETS = 256;

    /** Beyond this many, all types are forgotten. */
    private static final int MAX_TYPES = 4096;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Known(
            long[] key, MessageType type, @Nullable Known next) {}

    private final MessageNames naming;
    private final MessageNames.Table table;
    private final int[] slots;
    private final long[] key;
    private final SipHash digester = new SipHash();
    private final @Nullable Known[] buckets = new Known[BUCKETS];
    private int size;

    /** {@code slots} are those of the table's fields. */
    TypeFinder(MessageNames naming, MessageNames.Table table, int[] slots) {
        this.naming = naming;
        this.table = table;
        this.slots = slots;
        this.key = new long[slots.length];
    }

    int[] slots() {
        return slots;
    }

    /** Null if the message lacks one of the table's fields. */
    @Nullable
    MessageType find(FieldValuesBuilder fields) {
        long hash = 0;
        for (int i = 0; i < slots.length; i++) {
            if (!fields.has(slots[i])) {
                return null;
            } else if (fields.isShort(slots[i])) {
                key[i] = fields.digest(slots[i]);
            } else {
                // The quick digest of a long value can be made to collide.
                fields.addFirstTo(digester, slots[i]);
                key[i] = digester.finish();
            }
            hash = Bytes.mix(hash, key[i]);
        }
        int bucket = (int) (hash >>> 56);
        for (Known known = buckets[bucket]; known != null; known = known.next()) {
            if (isOfKey(known)) {
                return known.type();
            }
        }
        return add(bucket, fields);
    }

    private boolean isOfKey(Known known) {
        boolean same = true;
        for (int i = 0; i < key.length; i++) {
            same &= known.key()[i] == key[i];
        }
        return same;
    }

    private MessageType add(int bucket, FieldValuesBuilder fields) {
        if (++size > MAX_TYPES) {
            Arrays.fill(buckets, null);
            size = 1;
        }
        List<String> values = new ArrayList<>();
        for (int slot : slots) {
            values.add(fields.first(slot));
        }
        MessageType type = naming.typeOf(table, values);
        buckets[bucket] = new Known(key.clone(), type, buckets[bucket]);
        return type;
    }
}
