package dev.lookback.probe;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.procedure.ExchangeListener;
import dev.lookback.stream.ClockHistory;
import dev.lookback.stream.Corrections;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts answers after their requests, where the times say otherwise. It tries three explanations in turn: the file's order is
 * right and its times are not; each node's packets have a clock of their own; single requests were stamped late.
 */
final class ClockSkewDetector {
    private static final int MAX_INVERSIONS = 20_000;
    private static final int MAX_ROUNDS = 20;

    /** An answer that is stamped before its request. */
    record Inversion(Message request, Message answer, Direction direction) {
        boolean wasRepaired() {
            return request.clock() - answer.clock() < lead();
        }

        long lead() {
            return -delay(request, answer);
        }
    }

    /** The inversions of one direction's requests. */
    static final class Leads {
        long count;
        Inversion longest;

        Leads(Inversion first) {
            longest = first;
        }
    }

    private final List<Inversion> inversions = new ArrayList<>();
    private final Map<Direction, Leads> leads = new LinkedHashMap<>();

    /** How many pairs are in causal order only in the file, and how many only by their times. */
    private long rightInFile;

    private long rightByTime;
    private @Nullable Inversion firstRightInFile;

    void answered(Message request, Message answer) {
        rightByTime += answer.frame() < request.frame() && answer.file() == request.file() ? 1 : 0;
    }

    /** TCP and SCTP may have put a request before its answer already. Its time still tells how the clocks differ. */
    static long delay(Message request, Message answer) {
        long byTime = answer.time() - request.time();
        long byClock = answer.clock() - request.clock();
        boolean comparable = request.file() == answer.file() && byTime >= -ExchangeListener.MAX_LEAD;
        // A time that steps back between the two says nothing of a second clock.
        return comparable && (byTime >= 0 || request.frame() > answer.frame()) ? byTime : byClock;
    }

    void roundTrip(Message request, Message answer, Direction direction) {
        long delay = delay(request, answer);
        if (delay < 0) {
            answeredEarly(request, answer, direction);
        } else {
            direction.addRoundTrip(delay);
        }
    }

    void answeredEarly(Message request, Message answer, Direction direction) {
        Inversion inversion = new Inversion(Witness.of(request), Witness.of(answer), direction);
        if (request.frame() < answer.frame() && request.file() == answer.file()) {
            rightInFile++;
            firstRightInFile = firstRightInFile == null ? inversion : firstRightInFile;
        }
        if (inversions.size() < MAX_INVERSIONS) {
            inversions.add(inversion);
        }
        if (leads.size() < MAX_INVERSIONS || leads.containsKey(direction)) {
            Leads own = leads.computeIfAbsent(direction, same -> new Leads(inversion));
            own.count++;
            own.longest = inversion.lead() > own.longest.lead() ? inversion : own.longest;
        }
    }

    /** The counts stay, so a second clock is still found. Only single requests can no longer be moved. */
    void forgetUntil(long clock) {
        inversions.removeIf(inversion -> inversion.request().clock() <= clock);
    }

    void conclude(Collection<Direction> directions, ClockHistory history, CorrectionsBuilder corrections) {
        ClockHistory.Step step = history.loneStep();
        if (rightInFile > rightByTime || (rightByTime == 0 && step != null)) {
            corrections.keepFileOrder = true;
            corrections.warn(
                    step != null
                            ? "the time steps back by " + Times.describe(step.size()) + " at "
                                    + corrections.frame(step.frame())
                            : "the times are out of order: " + describe(requireNonNull(firstRightInFile), corrections),
                    "the order of the file is kept; capture with one steady clock");
            return;
        }
        Set<Direction> skewed = new SkewEvidence(directions, leads).skewedDirections();
        if (skewed.isEmpty()) {
            return;
        }
        // To delay a whole node for one stray time would upset the order of all its other messages.
        Set<Direction> steadily =
                skewed.stream().filter(direction -> isSteady(direction, skewed)).collect(Collectors.toSet());
        corrections.delays.putAll(LoneClock.delays(directions, longestLeads(skewed, steadily)));
        if (corrections.delays.isEmpty()) {
            corrections.delays.putAll(delays(directions, steadily, 1));
        }
        if (corrections.delays.isEmpty()) {
            corrections.delays.putAll(delays(directions, steadily, 0));
        }
        inversions.stream()
                .filter(inversion -> skewed.contains(inversion.direction()))
                .forEach(inversion -> correctAlone(inversion, corrections));
        List<Leads> found = skewed.stream()
                .map(direction -> requireNonNull(leads.get(direction)))
                .toList();
        Inversion longest = found.stream()
                .map(own -> own.longest)
                .max(Comparator.comparingLong(Inversion::lead))
                .orElseThrow();
        corrections.warn(
                "the packets have two clocks: " + describe(longest, corrections)
                        + CorrectionsBuilder.andMore(
                                found.stream().mapToLong(own -> own.count).sum() - 1, "answer"),
                "they are put in causal order; capture with one clock, or give each probe its offset in a network file");
    }

    /** None if the inversions may be strays: they are not steady, and are small or rare on their links. */
    private Map<Direction, Long> longestLeads(Set<Direction> skewed, Set<Direction> steadily) {
        Map<Direction, Long> longest = new LinkedHashMap<>();
        boolean telling = !steadily.isEmpty();
        for (Direction direction : skewed) {
            Leads own = requireNonNull(leads.get(direction));
            longest.put(direction, own.longest.lead());
            telling |= own.longest.lead() > SkewEvidence.JITTER && 10 * own.count >= direction.roundTrips;
        }
        return telling ? longest : Map.of();
    }

    /** Whether it has no answer in order, or its inversions are not rare, or other links have them too. */
    private boolean isSteady(Direction direction, Set<Direction> skewed) {
        long count = requireNonNull(leads.get(direction)).count;
        return direction.roundTrips == 0
                || count > 2
                || (count > 1 && 100 * count >= direction.roundTrips)
                || skewed.size() > 2;
    }

    /** Corrects an inversion that the delays leave. At equal times, the order of the messages around it is unknown. */
    private static void correctAlone(Inversion inversion, CorrectionsBuilder corrections) {
        Message request = inversion.request();
        long asked = corrections.delayed(request);
        long answered = corrections.delayed(inversion.answer());
        if (inversion.wasRepaired()) {
            return;
        }
        if (answered <= asked) {
            corrections.moves.put(request.ordinal(), new Corrections.Move(answered - 1, inversion.lead() + 1));
        }
        if (answered == asked) {
            for (Direction direction : List.of(inversion.direction(), inversion.direction().reverse)) {
                corrections.lose(
                        Hole.Cause.CLOCK_STEP,
                        asked - 1,
                        asked,
                        Set.of(request.type().protocol()),
                        direction,
                        Hole.Scope.WHOLE_LINK,
                        request);
            }
        }
    }

    private static String describe(Inversion inversion, CorrectionsBuilder corrections) {
        return corrections.message(inversion.answer()) + " is stamped " + Times.describe(inversion.lead())
                + " before its request, "
                + corrections.frame(inversion.request().place());
    }

    /**
     * The least delay for each node's messages that puts every answer after its request; empty if there is none. Each
     * direction says how much later its destination must be than its source, and Bellman-Ford's method solves that.
     */
    private Map<String, Long> delays(Collection<Direction> directions, Set<Direction> skewed, long margin) {
        Map<Direction, Long> differences = new LinkedHashMap<>();
        for (Direction direction : directions) {
            if (!direction.isLoop() && (direction.roundTrips > 0 || skewed.contains(direction))) {
                differences.put(
                        direction,
                        skewed.contains(direction)
                                ? requireNonNull(leads.get(direction)).longest.lead()
                                : -direction.shortestDelay);
            }
        }
        Map<String, Long> delays = new HashMap<>();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            boolean changed = false;
            for (Map.Entry<Direction, Long> difference : differences.entrySet()) {
                Direction direction = difference.getKey();
                long ofSource = delays.getOrDefault(direction.source.shown(), 0L);
                long needed =
                        ofSource + difference.getValue() + (ofSource > 0 || skewed.contains(direction) ? margin : 0);
                if (needed > delays.getOrDefault(direction.destination.shown(), 0L)) {
                    delays.put(direction.destination.shown(), needed);
                    changed = true;
                }
            }
            if (!changed) {
                return delays;
            }
        }
        return Map.of();
    }
}
