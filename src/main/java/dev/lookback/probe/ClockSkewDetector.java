package dev.lookback.probe;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.stream.ClockHistory;
import dev.lookback.stream.Corrections;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts answers after their requests, where the times say otherwise. It tries three explanations in turn: the file's order is
 * right and its times are not; each node's packets have a clock of their own; single requests were stamped late.
 */
final class ClockSkewDetector {
    private static final int MAX_INVERSIONS = 20_000;
    private static final int MAX_ROUNDS = 20;

    /** No lead this small is worth a Fail. */
    private static final long JITTER = Times.MILLISECOND;

    /** An answer that is stamped before its request. */
    private record Inversion(Message request, Message answer, Direction direction) {
        long lead() {
            return request.clock() - answer.clock();
        }
    }

    /** The inversions of one direction's requests. */
    private static final class Leads {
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
        rightByTime += answer.ordinal() < request.ordinal() && answer.file() == request.file() ? 1 : 0;
    }

    void answeredEarly(Message request, Message answer, Direction direction) {
        Inversion inversion = new Inversion(request, answer, direction);
        if (request.ordinal() < answer.ordinal() && request.file() == answer.file()) {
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
        Set<Direction> skewed = skewed(directions);
        if (skewed.isEmpty()) {
            return;
        }
        Map<String, Long> delays = delays(directions, skewed);
        corrections.delays.putAll(delays);
        for (Inversion inversion : inversions) {
            Message request = inversion.request();
            long answered = inversion.answer().clock()
                    + delays.getOrDefault(inversion.answer().source().shown(), 0L);
            if (skewed.contains(inversion.direction())
                    && answered
                            <= request.clock()
                                    + delays.getOrDefault(request.source().shown(), 0L)) {
                corrections.moves.put(request.ordinal(), new Corrections.Move(answered - 1, inversion.lead() + 1));
            }
        }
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

    private static String describe(Inversion inversion, CorrectionsBuilder corrections) {
        return corrections.message(inversion.answer()) + " is stamped " + Times.describe(inversion.lead())
                + " before its request, "
                + corrections.frame(inversion.request().place());
    }

    /**
     * The directions whose inversions a second clock explains. It would turn the quickest exchanges round first, so a few
     * answers that are far ahead, among many that are in order, are not its work.
     */
    private Set<Direction> skewed(Collection<Direction> directions) {
        Map<String, Long> inOrder = new HashMap<>();
        Map<String, Long> inverted = new HashMap<>();
        directions.forEach(direction -> addToBothNodes(inOrder, direction, direction.roundTrips));
        leads.forEach((direction, own) -> addToBothNodes(inverted, direction, own.count));
        Set<Direction> skewed = new LinkedHashSet<>();
        leads.forEach((direction, own) -> {
            String busier = Stream.of(direction.source.shown(), direction.destination.shown())
                    .max(Comparator.comparingLong(
                            node -> inOrder.getOrDefault(node, 0L) + inverted.getOrDefault(node, 0L)))
                    .orElseThrow();
            long lead = own.longest.lead();
            // A lead of seconds could be an identifier that is used again, unless most answers have it.
            long share = lead > Times.SECOND ? 1 : 9;
            if (lead
                            <= Math.min(
                                    Times.SECOND,
                                    Math.max(JITTER, direction.totalDelay / Math.max(1, direction.roundTrips) / 2))
                    || (own.count >= 3 && share * own.count >= direction.roundTrips)
                    || share * inverted.getOrDefault(busier, 0L) >= inOrder.getOrDefault(busier, 0L)) {
                skewed.add(direction);
            }
        });
        return skewed;
    }

    private static void addToBothNodes(Map<String, Long> counts, Direction direction, long count) {
        counts.merge(direction.source.shown(), count, Long::sum);
        counts.merge(direction.destination.shown(), direction.isLoop() ? 0 : count, Long::sum);
    }

    /**
     * The least delay for each node's messages that puts every answer after its request; empty if there is none. Each
     * direction says how much later its destination must be than its source, and Bellman-Ford's method solves that.
     */
    private Map<String, Long> delays(Collection<Direction> directions, Set<Direction> skewed) {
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
                long needed = ofSource + difference.getValue() + (ofSource > 0 || skewed.contains(direction) ? 1 : 0);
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
