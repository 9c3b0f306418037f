package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A gap in TCP or SCTP that is never filled shows that the probe lost packets. It may then have lost UDP ones too. */
final class LossyProbeDetector {
    /** How long before and after a gap the probe is in doubt. */
    private static final long NEAR = 5 * Times.SECOND;

    /** On a quiet connection a gap has no exact time. It is taken to lie no further than this before its evidence. */
    private static final long LONGEST_GAP = 30 * Times.SECOND;

    /** For this much longer, only a message that another one shows to be missing is taken as lost. */
    private static final long AROUND = 55 * Times.SECOND;

    private static final int MAX_GAPS = 10_000;

    /** Past this many, there is one hole for all links at each time of loss. */
    private static final int MAX_LINK_HOLES = 10_000;

    private record Period(long from, long until, Message evidence) {}

    private final Map<Direction, List<Period>> gaps = new LinkedHashMap<>();
    private int count;

    /** The times of loss on all links that the probe saw, in order. {@link #conclude} finds them. */
    private final List<Period> periods = new ArrayList<>();

    void gap(Hole hole, Direction direction) {
        List<Period> own = gaps.computeIfAbsent(direction, same -> new ArrayList<>());
        Period period = new Period(
                Math.max(hole.clock(), hole.until() - LONGEST_GAP) - NEAR, hole.until() + NEAR, hole.shadow());
        count += append(own, period, count >= MAX_GAPS) ? 1 : 0;
    }

    /** Adds a period to a list in order of time, and returns false if it was joined to the last one. */
    private static boolean append(List<Period> periods, Period next, boolean join) {
        Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        if (last == null || (next.from() > last.until() && !join)) {
            return periods.add(next);
        }
        periods.set(
                periods.size() - 1,
                new Period(Math.min(last.from(), next.from()), Math.max(last.until(), next.until()), last.evidence()));
        return false;
    }

    void conclude(Collection<Direction> directions, Set<Direction> lostWhole, CorrectionsBuilder corrections) {
        gaps.entrySet().stream()
                .filter(entry -> !lostWhole.contains(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .sorted(Comparator.comparingLong(Period::from))
                .forEach(period -> append(periods, period, false));
        List<Direction> exposed = directions.stream()
                .filter(direction ->
                        !protocolsOnUdp(direction).isEmpty() && !direction.reverse.exchanges.showDeadPeer())
                .toList();
        if (periods.isEmpty() || exposed.isEmpty()) {
            return;
        }
        Set<String> all = new HashSet<>();
        exposed.forEach(direction -> all.addAll(protocolsOnUdp(direction)));
        for (Period period : periods) {
            if ((long) periods.size() * exposed.size() > MAX_LINK_HOLES) {
                corrections.loseAnywhere(Hole.Cause.LOSSY_PROBE, period.from(), period.until(), all, period.evidence());
                continue;
            }
            for (Direction direction : exposed) {
                corrections.lose(
                        Hole.Cause.LOSSY_PROBE,
                        period.from(),
                        period.until(),
                        protocolsOnUdp(direction),
                        direction,
                        Hole.Scope.WHOLE_LINK,
                        period.evidence());
            }
        }
        corrections.warn(
                "the probe lost packets, as the gap in TCP or SCTP at "
                        + corrections.frame(periods.get(0).evidence().place())
                        + CorrectionsBuilder.andMore(count - 1, "gap") + " shows, so UDP messages may be missing too",
                Hole.Cause.LOSSY_PROBE.cure());
    }

    int gaps() {
        return count;
    }

    /** Whether a direction has a gap of its own at about this time, which is a hole already. */
    boolean hasGap(Direction direction, long from, long until) {
        return gaps.getOrDefault(direction, List.of()).stream()
                .anyMatch(period -> period.from() + NEAR <= until && period.until() - NEAR >= from);
    }

    /** Call it after {@link #conclude}. */
    boolean wasLossyAround(long clock) {
        return periods.stream().anyMatch(period -> period.from() - AROUND <= clock && clock <= period.until() + AROUND);
    }

    private static Set<String> protocolsOnUdp(Direction direction) {
        Set<String> both = new HashSet<>(direction.protocolsOnUdp);
        both.addAll(direction.reverse.protocolsOnUdp);
        return both;
    }
}
