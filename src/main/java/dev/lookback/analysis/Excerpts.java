package dev.lookback.analysis;

import dev.lookback.event.Builtin;
import dev.lookback.event.EventSink;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Value;
import dev.lookback.verdict.Excerpt;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Listed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gathers the sessions of findings by reading their trace again, so that a plain check need keep none. It reads once
 * as far as the last frame that a finding names, to learn the sessions, and then once to the end.
 *
 * @param checker what found them
 * @param most how many messages an excerpt may have; those that its finding names are never left out
 */
public record Excerpts(Checker checker, int most) {
    private static final int MOST_ON_A_LADDER = 30;

    /**
     * An excerpt for each of some findings of one trace. A pipe must have gone through a {@link Spool}.
     *
     * @throws BadInputException if the trace can no longer be opened
     */
    public Map<Finding, Excerpt> gather(List<Input> files, List<Finding> findings) {
        if (findings.isEmpty()) {
            return Map.of();
        }
        Slots slots = slots();
        Ties ties = new Ties(checker.input().catalog(), slots);
        List<Gathering> gatherings = findings.stream()
                .distinct()
                .map(finding -> new Gathering(finding, most))
                .toList();
        try {
            read(files, slots, new Namer(gatherings, ties));
        } catch (AllNamed done) {
            // The rest of the trace has nothing to add to this reading.
        }
        read(files, slots, new SessionSieve(gatherings, ties));
        IdentityHashMap<Message, Excerpt.Item> items = new IdentityHashMap<>();
        Map<Finding, Excerpt> excerpts = new LinkedHashMap<>();
        for (Gathering gathering : gatherings) {
            excerpts.put(
                    gathering.finding,
                    gathering.excerpt(message -> items.computeIfAbsent(message, same -> item(message, slots))));
        }
        return excerpts;
    }

    /** Excerpts of a run's traces that are short enough to draw. */
    public static Excerpt.Source forLadders(List<Batch.Job> jobs) {
        return (trace, findings) -> new Excerpts(jobs.get(trace).checker(), MOST_ON_A_LADDER)
                .gather(jobs.get(trace).files(), findings);
    }

    /** Without the built-in fields that are only there because some other invariant reads them. */
    private static Excerpt.Item item(Message message, Slots slots) {
        Map<String, List<Value>> fields = EventListing.values(message, Map.of(), slots);
        Stream.of(Builtin.values())
                .filter(builtin -> !EventListing.isListed(builtin))
                .forEach(builtin -> fields.remove(builtin.field().name()));
        return Excerpt.Item.of(new Listed(message, fields));
    }

    private Slots slots() {
        Slots slots = new Slots();
        EventListing.wantAll(checker.input().catalog(), slots);
        checker.rules().mentions().protocolNames().forEach(slots::wantProtocol);
        checker.rules().invariants().forEach(invariant -> invariant.fields().forEach(slots::want));
        return slots;
    }

    private void read(List<Input> files, Slots slots, EventSink sink) {
        new Reading(files, checker.input(), new Needs(checker.rules().mentions(), true), slots, sink, List.of())
                .run(false, false);
    }

    /** Ends the first reading early. */
    private static final class AllNamed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Gives each finding the messages of the frames that it names. */
    private static final class Namer implements EventSink {
        private final Map<Frame, List<Gathering>> byFrame = new HashMap<>();
        private final Set<Frame> awaited;
        private final Ties ties;
        private long position = -1;

        Namer(List<Gathering> gatherings, Ties ties) {
            this.ties = ties;
            for (Gathering gathering : gatherings) {
                gathering
                        .finding
                        .frames()
                        .forEach(frame -> byFrame.computeIfAbsent(frame, same -> new ArrayList<>())
                                .add(gathering));
            }
            awaited = new HashSet<>(byFrame.keySet());
        }

        @Override
        public void message(Message message) {
            position++;
            List<Gathering> takers = byFrame.getOrDefault(message.place(), List.of());
            if (takers.isEmpty() && awaited.isEmpty()) {
                throw new AllNamed();
            }
            awaited.remove(message.place());
            takers.forEach(taker -> taker.name(position, message, ties));
        }
    }
}
