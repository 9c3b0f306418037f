package dev.lookback.probe;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.stream.AcknowledgingHosts;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds links on which no request was seen with its answer, although their messages show that the two nodes heard each
 * other. The probe then missed one direction, or all requests, or all answers.
 */
final class OneWayDetector {
    /** One answer without a request is a fault, or the start of the capture. */
    private static final int MIN_SIGNS = 2;

    private final Collection<Direction> directions;
    private final AcknowledgingHosts acknowledging;

    /** The nodes that sent, and that got, an answer with no request. */
    private final Set<String> unaskedFrom = new HashSet<>();

    private final Set<String> unaskedTo = new HashSet<>();

    /** The nodes that sent, and that got, a request whose only answer did not fit. */
    private final Set<String> straysFrom = new HashSet<>();

    private final Set<String> straysTo = new HashSet<>();
    private final Set<String> senders = new HashSet<>();
    private final Set<String> receivers = new HashSet<>();

    OneWayDetector(Collection<Direction> all, AcknowledgingHosts acknowledging) {
        this.directions = all.stream().filter(direction -> !direction.isEmpty()).toList();
        this.acknowledging = acknowledging;
        for (Direction direction : directions) {
            note(direction, true, senders, receivers);
            note(direction, direction.exchanges.unasked > 0, unaskedFrom, unaskedTo);
            note(direction, 2 * direction.exchanges.strays > direction.exchanges.sentOnce, straysFrom, straysTo);
        }
    }

    private static void note(Direction direction, boolean applies, Set<String> sources, Set<String> destinations) {
        if (applies) {
            sources.add(direction.source.shown());
            destinations.add(direction.destination.shown());
        }
    }

    /** Returns the directions that the probe did not see whole. */
    Set<Direction> conclude(Predicate<Direction> toSilentNode, CorrectionsBuilder corrections) {
        List<Direction> possible = directions.stream()
                .filter(toSilentNode.negate())
                .filter(this::mayLackItsReverse)
                .toList();
        List<Direction> proven =
                possible.stream().filter(OneWayDetector::hasEnoughSigns).toList();
        Set<Direction> lost = new LinkedHashSet<>();
        if (proven.isEmpty()) {
            return lost;
        }
        // A quiet link has no evidence of its own, but the same filter or tap applies to it.
        boolean allOneWay = directions.stream().allMatch(direction -> direction.reverse.isEmpty());
        Set<String> neverSending = new HashSet<>();
        Set<String> neverReceiving = new HashSet<>();
        proven.forEach(direction -> note(direction, true, neverReceiving, neverSending));
        Set<String> provenSources = Set.copyOf(neverReceiving);
        neverSending.removeAll(senders);
        neverReceiving.removeAll(receivers);
        for (Direction seen : possible) {
            boolean alike = seen.reverse.isEmpty()
                    && (allOneWay
                            || (seen.signsOfAnswers > 0 && provenSources.contains(seen.source.shown()))
                            || neverSending.contains(seen.destination.shown())
                            || neverReceiving.contains(seen.source.shown()));
            if ((alike || hasEnoughSigns(seen)) && lost.add(seen.reverse)) {
                Message witness = seen.firstSign != null ? seen.firstSign : requireNonNull(seen.first);
                corrections.lose(Hole.Cause.ONE_WAY, seen.reverse, Hole.Scope.WHOLE_LINK, witness);
            }
        }
        corrections.warn(
                evidence(proven.get(0), corrections) + CorrectionsBuilder.andMore(lost.size() - 1, "direction"),
                Hole.Cause.ONE_WAY.cure());
        return lost;
    }

    private static boolean hasEnoughSigns(Direction seen) {
        return seen.signsOfAnswers + (seen.isLoop() ? 0 : seen.reverse.signsOfAnswers) >= MIN_SIGNS
                || (seen.reverse.isEmpty() && seen.reverse.hasGap);
    }

    private boolean mayLackItsReverse(Direction seen) {
        ExchangeCounts there = seen.exchanges;
        ExchangeCounts back = seen.reverse.exchanges;
        if (seen.hasPair
                || seen.reverse.hasPair
                || there.showDeadPeer()
                || seen.hasDeliveryError
                || hasMisdirectedAnswers(seen)) {
            return false;
        } else if (seen.reverse.isEmpty()) {
            return seen.reverse.hasGap || !acknowledging.contains(seen.destination.address(), seen.source.address());
        }
        // With requests and answers that never fit, it is their identifiers that are wrong.
        long unanswered = there.sentOnce + there.strays + back.sentOnce + back.strays + back.sentAgain;
        return there.unasked + back.unasked == 0 || unanswered == 0;
    }

    /** Whether its requests are answered from or to a wrong address, or its answers are such. That is a fault. */
    private boolean hasMisdirectedAnswers(Direction seen) {
        String source = seen.source.shown();
        String destination = seen.destination.shown();
        return (2 * seen.exchanges.strays > seen.exchanges.sentOnce
                        && (unaskedTo.contains(source) || unaskedFrom.contains(destination)))
                || (seen.exchanges.unasked > 0 && (straysFrom.contains(destination) || straysTo.contains(source)));
    }

    private static String evidence(Direction seen, CorrectionsBuilder corrections) {
        Message sign = seen.firstSign != null ? seen.firstSign : seen.reverse.firstSign;
        String lacking = seen.reverse.isEmpty()
                ? "only one direction was captured: there is no message " + seen.reverse
                : "only " + (seen.exchanges.unasked + seen.reverse.exchanges.unasked > 0 ? "answers" : "requests")
                        + " were captured between " + seen.source.shown() + " and " + seen.destination.shown();
        return lacking
                + (sign == null
                        ? ", though its data is acknowledged"
                        : ", though " + corrections.message(sign) + " shows that the others were sent");
    }
}
