package dev.lookback.probe;

import dev.lookback.event.Frame;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.stream.Corrections;
import dev.lookback.stream.NatDetector;
import dev.lookback.support.Plurals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what the detectors conclude. */
final class CorrectionsBuilder {
    boolean keepFileOrder;
    final Map<String, Long> delays = new HashMap<>();
    final Map<Long, Corrections.Move> moves = new HashMap<>();
    final Map<NatDetector.Flow, NatDetector.Flow> translations = new HashMap<>();
    private final List<Corrections.Loss> losses = new ArrayList<>();
    private final List<Corrections.Loss> outages = new ArrayList<>();
    private final List<Corrections.Flaw> flaws = new ArrayList<>();
    private final List<String> files;

    CorrectionsBuilder(List<String> files) {
        this.files = files;
    }

    /** Adds a hole that lasts for the whole trace. */
    void lose(Hole.Cause cause, Direction lost, Hole.Scope scope, Message witness) {
        lose(cause, Hole.ALWAYS, Hole.FOREVER, Set.of(), lost, scope, witness);
    }

    void lose(
            Hole.Cause cause,
            long from,
            long until,
            Set<String> protocols,
            Direction lost,
            Hole.Scope scope,
            Message witness) {
        lose(new Corrections.Loss(cause, from, until, protocols, lost.source, lost.destination, scope, witness));
    }

    void lose(Corrections.Loss loss) {
        losses.add(loss);
    }

    void loseAnywhere(Hole.Cause cause, long from, long until, Set<String> protocols, Message witness) {
        Corrections.Loss loss =
                new Corrections.Loss(cause, from, until, protocols, Endpoint.UNKNOWN, Endpoint.UNKNOWN, null, witness);
        losses.add(loss);
        if (cause == Hole.Cause.OUTAGE) {
            outages.add(loss);
        }
    }

    boolean has(Hole.Cause cause) {
        return losses.stream().anyMatch(loss -> loss.cause() == cause);
    }

    boolean hasOutageBetween(long from, long until) {
        return outages.stream().anyMatch(loss -> loss.from() <= until && loss.until() >= from);
    }

    long delayed(Message message) {
        return message.clock() + delays.getOrDefault(message.source().shown(), 0L);
    }

    /** Names a flaw, with its evidence and its cure. */
    void warn(String evidence, String cure) {
        flaws.add(new Corrections.Flaw(evidence, cure));
    }

    String frame(Frame frame) {
        return "frame " + frame.number() + (files.size() > 1 ? " of " + files.get(frame.file()) : "");
    }

    /** "frame 7 (200 OK)". */
    String message(Message message) {
        return frame(message.place()) + " (" + message.type().label() + ")";
    }

    /** " (and 3 more links)", or nothing. */
    static String andMore(long count, String noun) {
        return count == 0 ? "" : " (and " + Plurals.count(count, "more " + noun) + ")";
    }

    Corrections build() {
        return new Corrections(keepFileOrder, delays, moves, translations, losses, flaws);
    }
}
