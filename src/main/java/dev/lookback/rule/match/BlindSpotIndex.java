package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.ValueList;
import dev.lookback.support.Times;
import dev.lookback.verdict.Reason;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The blind spots of one pattern, kept narrow: each is filed under those terms of the pattern's key that are known of
 * it, such as the two ends of the connection with the gap. Windows always end at the present, so the latest will do.
 */
public final class BlindSpotIndex {
    /** Every pattern has a table of its own, and a pack has hundreds. */
    private static final int MAX = 5000;
    /** Marks the mask of a hole, which is not comparable with a damaged message. */
    private static final long OF_HOLE = 1L << 62;

    private final KeyExtractor ownKey;
    private final Map<Long, Map<MapKey, BlindSpot>> byMask = new TreeMap<>();
    private final Map<Address, BlindSpot> byAddress = new HashMap<>();
    private final MessageKeys keys = new MessageKeys();
    private final MapKey probe = new MapKey();
    private long retention;
    private int size;

    public BlindSpotIndex(KeyExtractor ownKey) {
        this.ownKey = ownKey;
    }

    public void retain(long window) {
        retention = Math.max(retention, window);
    }

    void add(Hole hole) {
        Message shadow = hole.shadow();
        Address source = shadow.source().address();
        Address destination = shadow.destination().address();
        long mask = known(ownKey.terms(shadow));
        if (mask == 0 && hole.protocols().isEmpty() && source != null && destination != null) {
            // Traffic of no known protocol, such as a lost fragment of video, concerns only the nodes that it is
            // between.
            size += keep(byAddress, source, BlindSpot.of(hole)) + keep(byAddress, destination, BlindSpot.of(hole));
        } else if (mask >= 0) {
            file(ownKey.terms(shadow), mask | OF_HOLE, BlindSpot.of(hole));
        }
        trim(hole.clock());
    }

    public void add(Message damaged, long position, Reason reason) {
        ValueList[] terms = ownKey.terms(damaged);
        long mask = known(terms);
        if (mask >= 0) {
            file(terms, mask, new BlindSpot(reason, position, damaged.clock(), damaged, null));
            trim(damaged.clock());
        }
    }

    /** A bit for each term that has exactly one value for sure; -1 if one has none for sure, and so matches nothing. */
    private static long known(ValueList[] terms) {
        long mask = 0;
        for (int t = 0; t < terms.length; t++) {
            if (!terms[t].doubtful() && terms[t].count() == 0) {
                return -1;
            }
            mask |= !terms[t].doubtful() && terms[t].count() == 1 ? 1L << t : 0;
        }
        return mask;
    }

    private void file(ValueList[] terms, long mask, BlindSpot blind) {
        keys.build(terms, mask);
        if (keys.count() == 0) {
            file(terms, mask & OF_HOLE, blind);
        } else {
            size += keep(
                    byMask.computeIfAbsent(mask, m -> new HashMap<>()),
                    probe.probe(keys, 0).copy(),
                    blind);
        }
    }

    private static <K> int keep(Map<K, BlindSpot> blinds, K key, BlindSpot blind) {
        BlindSpot before = blinds.get(key);
        if (before == null || before.until() <= blind.until()) {
            blinds.put(key, blind);
        }
        return before == null ? 1 : 0;
    }

    /** Drops what no window reaches any more. If that is not enough, the longest-lasting stands for all, on every key. */
    private void trim(long now) {
        if (size <= MAX) {
            return;
        }
        List<Collection<BlindSpot>> groups = new ArrayList<>(List.of(byAddress.values()));
        byMask.values().forEach(blinds -> groups.add(blinds.values()));
        groups.forEach(
                blinds -> blinds.removeIf(blind -> retention != Times.UNBOUNDED && blind.until() < now - retention));
        size = groups.stream().mapToInt(Collection::size).sum();
        if (size > MAX / 2) {
            BlindSpot last = groups.stream()
                    .flatMap(Collection::stream)
                    .max(Comparator.comparingLong(BlindSpot::until))
                    .orElseThrow();
            groups.forEach(Collection::clear);
            size = 0;
            file(
                    new ValueList[0],
                    OF_HOLE,
                    new BlindSpot(last.reason(), BlindSpot.ANYWHERE, last.until(), last.evidence(), last.cause()));
        }
    }

    /** A blind spot that could hide a match for this parent, from {@code clock} on and after the given position. */
    public @Nullable BlindSpot find(Message parent, KeyExtractor parentKey, long clock, long afterPosition) {
        if (size == 0) {
            return null;
        }
        ValueList[] terms = parentKey.terms(parent);
        for (Map.Entry<Long, Map<MapKey, BlindSpot>> filed : byMask.entrySet()) {
            keys.build(terms, filed.getKey());
            for (int k = 0; k < keys.count(); k++) {
                BlindSpot blind = filed.getValue().get(probe.probe(keys, k));
                if (blind != null && blind.reaches(clock, afterPosition)) {
                    return blind;
                }
            }
        }
        for (Endpoint end : List.of(parent.source(), parent.destination())) {
            BlindSpot blind = byAddress.get(end.address());
            if (blind != null && blind.reaches(clock, afterPosition)) {
                return blind;
            }
        }
        return null;
    }
}
