package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.ValueList;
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
 * The blind spots of one pattern. It answers whether a message with a given key could have gone unseen.
 *
 * <p>Each spot is filed under those terms of the pattern's key that are known of it, such as the two ends of the
 * connection that has the gap. A mask has a bit for each such term. A look-up costs one probe for each mask in use.
 *
 * <p>The engine only asks about windows that end now, so the last spot under each key is enough. A scenario asks about any
 * time, and keeps them all.
 */
public final class BlindSpotIndex {
    /** Every pattern has an index of its own, and a pack has hundreds. */
    private static final int MAX_KEYS = 5000;

    /** Marks the mask of a hole. Holes and damaged messages are kept apart, as only the messages have a position. */
    private static final long OF_HOLE = 1L << 62;

    /** The spots under one key, by their start. Each ends later than those before it. */
    private final class Spots {
        private final List<BlindSpot> spots = new ArrayList<>(1);

        void add(BlindSpot spot) {
            if (spots.isEmpty() || (keepsAll && last().until() < spot.until())) {
                spots.add(spot);
            } else if (!keepsAll && last().until() <= spot.until()) {
                spots.set(0, spot);
            }
        }

        BlindSpot last() {
            return spots.get(spots.size() - 1);
        }

        @Nullable
        BlindSpot find(long from, long until, long afterPosition) {
            int started = 0;
            for (int end = spots.size(); started < end; ) {
                int middle = (started + end) >>> 1;
                if (spots.get(middle).from() <= until) {
                    started = middle + 1;
                } else {
                    end = middle;
                }
            }
            BlindSpot spot = started == 0 ? null : spots.get(started - 1);
            return spot != null && spot.until() >= from && spot.position() > afterPosition ? spot : null;
        }
    }

    private final CompiledPattern pattern;
    private final boolean keepsAll;
    private final Map<Long, Map<MapKey, Spots>> byMask = new TreeMap<>();
    private final Map<Address, Spots> byAddress = new HashMap<>();
    private final Spots onAnyKey = new Spots();
    private final MessageKeys keys = new MessageKeys();
    private final MapKey probe = new MapKey();
    private int size;

    /** An index for windows that end now. */
    public BlindSpotIndex(CompiledPattern pattern) {
        this.pattern = pattern;
        this.keepsAll = false;
    }

    /** An index of all the holes of a trace, which are in the order of their start. */
    public BlindSpotIndex(CompiledPattern pattern, List<Hole> holes) {
        this.pattern = pattern;
        this.keepsAll = true;
        holes.forEach(this::add);
    }

    /** Files a hole, if it could hide a message of the pattern. */
    public void add(Hole hole) {
        if (!pattern.mayBeHiddenBy(hole)) {
            return;
        }
        ValueList[] terms = pattern.ownKey().terms(hole.shadow());
        Address source = hole.shadow().source().address();
        Address destination = hole.shadow().destination().address();
        long mask = knownTerms(terms);
        BlindSpot spot = BlindSpot.of(hole);
        if (mask == 0 && hole.protocols().isEmpty() && source != null && destination != null && !pattern.namesNodes()) {
            // Traffic of no known protocol, such as a lost fragment of video, concerns only parents at its two nodes.
            file(byAddress, source, spot);
            file(byAddress, destination, spot);
        } else if (mask >= 0) {
            file(terms, mask | OF_HOLE, spot);
        }
        trim();
    }

    /** Files a message that may match the pattern, or may have more keys than it shows. */
    public void add(Message damaged, long position, Reason reason) {
        ValueList[] terms = pattern.ownKey().terms(damaged);
        long mask = knownTerms(terms);
        if (mask >= 0) {
            file(terms, mask, new BlindSpot(reason, position, damaged.clock(), damaged.clock(), damaged, null));
            trim();
        }
    }

    /** A bit for each term that surely has exactly one value; -1 if one surely has none, and so matches nothing. */
    private static long knownTerms(ValueList[] terms) {
        long mask = 0;
        for (int t = 0; t < terms.length; t++) {
            if (!terms[t].doubtful() && terms[t].count() == 0) {
                return -1;
            }
            mask |= !terms[t].doubtful() && terms[t].count() == 1 ? 1L << t : 0;
        }
        return mask;
    }

    private void file(ValueList[] terms, long mask, BlindSpot spot) {
        keys.build(terms, mask);
        if (keys.count() == 0) {
            file(terms, mask & OF_HOLE, spot);
        } else {
            file(
                    byMask.computeIfAbsent(mask, same -> new HashMap<>()),
                    probe.probe(keys, 0).copy(),
                    spot);
        }
    }

    private <K> void file(Map<K, Spots> table, K key, BlindSpot spot) {
        size += table.containsKey(key) ? 0 : 1;
        table.computeIfAbsent(key, same -> new Spots()).add(spot);
        onAnyKey.add(spot);
    }

    /** Past the limit, the older half of the spots is replaced by the last of them, which then stands for every key. */
    private void trim() {
        if (size <= MAX_KEYS || keepsAll) {
            return;
        }
        List<Collection<Spots>> tables = new ArrayList<>(List.of(byAddress.values()));
        byMask.values().forEach(table -> tables.add(table.values()));
        BlindSpot middle = tables.stream()
                .flatMap(Collection::stream)
                .map(Spots::last)
                .sorted(Comparator.comparingLong(BlindSpot::until))
                .toList()
                .get(size / 2);
        tables.forEach(table -> table.removeIf(spots -> spots.last().until() <= middle.until()));
        size = tables.stream().mapToInt(Collection::size).sum();
        file(
                new ValueList[0],
                OF_HOLE,
                new BlindSpot(
                        middle.reason(),
                        BlindSpot.ANYWHERE,
                        middle.from(),
                        middle.until(),
                        middle.evidence(),
                        middle.cause()));
    }

    /**
     * A blind spot that could hide a match for a parent.
     *
     * @param parent null if a match with any key counts
     * @param afterPosition a damaged message counts only if it comes after this one
     */
    public @Nullable BlindSpot find(
            @Nullable Message parent, KeyExtractor parentKey, long from, long until, long afterPosition) {
        BlindSpot spot = findOwn(parent, parentKey, from, until, afterPosition);
        return spot != null ? spot : pattern.linkHoles().find(pattern, parent, parentKey, from, until);
    }

    private @Nullable BlindSpot findOwn(
            @Nullable Message parent, KeyExtractor parentKey, long from, long until, long afterPosition) {
        if (size == 0 || parent == null) {
            return onAnyKey.find(from, until, -1);
        }
        ValueList[] terms = parentKey.terms(parent);
        if (knownTerms(terms) < 0) {
            return null;
        }
        List<@Nullable Spots> reached = new ArrayList<>();
        byMask.forEach((mask, table) -> {
            keys.build(terms, mask);
            for (int k = 0; k < keys.count(); k++) {
                reached.add(table.get(probe.probe(keys, k)));
            }
        });
        reached.add(byAddress.get(parent.source().address()));
        reached.add(byAddress.get(parent.destination().address()));
        for (Spots spots : reached) {
            BlindSpot spot = spots == null ? null : spots.find(from, until, afterPosition);
            if (spot != null) {
                return spot;
            }
        }
        return null;
    }
}
