package dev.lookback.session;

import dev.lookback.support.HeapWatch;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The identifiers in use, each with its session.
 *
 * <p>Expiry is tested at each look-up, so results do not depend on when the table is swept. It is swept after as many
 * messages as it had entries, which keeps the cost for each message constant and the memory in step with the open sessions.
 */
final class IdentifierTable {
    private static final int LEAST_BETWEEN_SWEEPS = 4096;

    /** About 300 MB. Beyond it, the sessions that have been quiet longest are forgotten. */
    private static final int MAX_IDENTIFIERS = 1_000_000;

    private final Map<SessionKey, Binding> table = new HashMap<>();
    private final HeapWatch heap = new HeapWatch();
    private long untilSweep = LEAST_BETWEEN_SWEEPS;
    private boolean overflowed;

    int size() {
        return table.size();
    }

    /** Whether identifiers were forgotten before their time. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** The identifier's last use, even if that has expired. */
    @Nullable
    Binding get(SessionKey key) {
        return table.get(key);
    }

    /** The identifier's use at this clock. */
    @Nullable
    Binding lookUp(SessionKey key, long clock) {
        Binding binding = table.get(key);
        if (binding != null && binding.hasExpired(clock)) {
            table.remove(key).session().bindings--;
            return null;
        }
        return binding;
    }

    Binding bind(SessionKey key, Session session) {
        Binding binding = new Binding(key, session);
        session.bindings++;
        Binding earlier = table.put(key, binding);
        if (earlier != null) {
            earlier.session().bindings--;
            earlier.revoke();
        }
        return binding;
    }

    /** Call it before each message. */
    void makeRoom(long clock) {
        if (--untilSweep <= 0 || table.size() > MAX_IDENTIFIERS) {
            sweep(clock);
        }
        if (heap.isShort() && table.size() > LEAST_BETWEEN_SWEEPS) {
            forgetQuieterHalf();
        }
    }

    private void sweep(long clock) {
        remove(binding -> binding.hasExpired(clock));
        // Room is made for many more, or every further message would cause a sweep.
        if (table.size() > MAX_IDENTIFIERS / 10 * 9) {
            forgetQuieterHalf();
        }
        untilSweep = Math.max(LEAST_BETWEEN_SWEEPS, table.size());
    }

    void forgetQuieterHalf() {
        long[] clocks = table.values().stream()
                .mapToLong(binding -> binding.session().lastClock)
                .sorted()
                .toArray();
        remove(binding -> binding.session().lastClock <= clocks[clocks.length / 2]);
        overflowed = true;
    }

    private void remove(Predicate<Binding> ended) {
        for (Iterator<Binding> all = table.values().iterator(); all.hasNext(); ) {
            Binding binding = all.next();
            if (ended.test(binding)) {
                binding.session().bindings--;
                all.remove();
            }
        }
    }
}
