package dev.lookback.stream;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading found out about the probe, for a second one to apply.
 *
 * @param keepFileOrder whether the order of the file is right where the times disagree with it
 * @param delays how much later to put each node's messages, by the name that reports show
 * @param moves the clock for the messages of single packets, by ordinal
 * @param translations the flows behind a NAT, each with its other side
 */
public record Corrections(
        boolean keepFileOrder,
        Map<String, Long> delays,
        Map<Long, Move> moves,
        Map<NatDetector.Flow, NatDetector.Flow> translations,
        List<Loss> losses,
        List<Flaw> flaws) {
    public static final Corrections NONE = new Corrections(false, Map.of(), Map.of(), Map.of(), List.of(), List.of());

    /** A flaw of the probe, in words. */
    public record Flaw(String evidence, String cure) {}

    /** A packet that belongs at an earlier clock, and by how much. */
    public record Move(long clock, long distance) {}

    /** A hole that is to be made, and the message that shows it. */
    public record Loss(
            Hole.Cause cause,
            long from,
            long until,
            Set<String> protocols,
            Endpoint source,
            Endpoint destination,
            Hole.@Nullable Scope scope,
            Message witness) {}

    public boolean isEmpty() {
        return flaws.isEmpty();
    }

    /** The message at the clock that it really has. See {@link Envelope#putBack}. */
    Message inItsPlace(Message message, long putBack) {
        if (moves.isEmpty() && delays.isEmpty()) {
            return message;
        }
        Move move = moves.get(message.ordinal());
        long clock = message.clock() + putBack + delayOf(message.source());
        // It must stay before its acknowledgement, which has the other node's clock.
        long acknowledged = putBack > 0 ? message.clock() + delayOf(message.destination()) : Long.MAX_VALUE;
        return message.at(move != null ? move.clock() : Math.min(clock, acknowledged));
    }

    private long delayOf(Endpoint node) {
        return delays.getOrDefault(node.shown(), 0L);
    }
}
