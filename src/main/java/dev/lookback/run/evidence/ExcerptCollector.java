package dev.lookback.run.evidence;

import dev.lookback.event.EventSink;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.run.EventLister;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.SessionExcerpt;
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
 * @param maxMessages how many messages an excerpt may have; those that its finding names are never left out
 */
public record ExcerptCollector(TraceChecker checker, int maxMessages) {
    private static final int MAX_ON_A_LADDER = 30;

    /**
     * An excerpt for each of some findings of one trace. A pipe must have gone through a {@link PipeSpool}.
     *
     * @throws BadInputException if the trace can no longer be opened
     */
    public Map<Finding, SessionExcerpt> gather(List<TraceInput> files, List<Finding> findings) {
        if (findings.isEmpty()) {
            return Map.of();
        }
        FieldSlots slots = slots();
        SessionIdentifiers identifiers = new SessionIdentifiers(checker.input().catalog(), slots);
        List<ExcerptBuffer> buffers = findings.stream()
                .distinct()
                .map(finding -> new ExcerptBuffer(finding, maxMessages))
                .toList();
        try {
            read(files, slots, new NamedFrameCollector(buffers, identifiers));
        } catch (AllFramesSeen done) {
            // The rest of the trace has nothing to add to this reading.
        }
        read(files, slots, new SessionMessageFilter(buffers, identifiers));
        IdentityHashMap<Message, SessionExcerpt.Item> items = new IdentityHashMap<>();
        Map<Finding, SessionExcerpt> excerpts = new LinkedHashMap<>();
        for (ExcerptBuffer buffer : buffers) {
            excerpts.put(
                    buffer.finding,
                    buffer.excerpt(message -> items.computeIfAbsent(message, same -> item(message, slots))));
        }
        return excerpts;
    }

    /** Excerpts of a run's traces that are short enough to draw. */
    public static SessionExcerpt.Source forLadders(List<BatchRunner.Job> jobs) {
        return (trace, findings) -> new ExcerptCollector(jobs.get(trace).checker(), MAX_ON_A_LADDER)
                .gather(jobs.get(trace).files(), findings);
    }

    /** Without the built-in fields that are only there because some other invariant reads them. */
    private static SessionExcerpt.Item item(Message message, FieldSlots slots) {
        Map<String, List<Value>> fields = EventLister.values(message, Map.of(), slots);
        Stream.of(BuiltinField.values())
                .filter(builtin -> !EventLister.isListed(builtin))
                .forEach(builtin -> fields.remove(builtin.field().name()));
        return SessionExcerpt.Item.of(new MessageWithFields(message, fields));
    }

    private FieldSlots slots() {
        FieldSlots slots = new FieldSlots();
        EventLister.wantAll(checker.input().catalog(), slots);
        checker.rules().mentions().protocolNames().forEach(slots::wantProtocol);
        checker.rules().wantFields(slots);
        return slots;
    }

    private void read(List<TraceInput> files, FieldSlots slots, EventSink sink) {
        new TraceReader(
                        files,
                        checker.input(),
                        new WantedFields(checker.rules().mentions(), true),
                        slots,
                        sink,
                        List.of())
                .run(false, false);
    }

    /** Ends the first reading early. */
    private static final class AllFramesSeen extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Gives each finding the messages of the frames that it names. */
    private static final class NamedFrameCollector implements EventSink {
        private final Map<Frame, List<ExcerptBuffer>> byFrame = new HashMap<>();
        private final Set<Frame> awaited;
        private final SessionIdentifiers identifiers;
        private long position = -1;

        NamedFrameCollector(List<ExcerptBuffer> buffers, SessionIdentifiers identifiers) {
            this.identifiers = identifiers;
            for (ExcerptBuffer buffer : buffers) {
                buffer.finding
                        .frames()
                        .forEach(frame -> byFrame.computeIfAbsent(frame, same -> new ArrayList<>())
                                .add(buffer));
            }
            awaited = new HashSet<>(byFrame.keySet());
        }

        @Override
        public void message(Message message) {
            position++;
            List<ExcerptBuffer> receivers = byFrame.getOrDefault(message.place(), List.of());
            if (receivers.isEmpty() && awaited.isEmpty()) {
                throw new AllFramesSeen();
            }
            awaited.remove(message.place());
            receivers.forEach(buffer -> buffer.addNamed(position, message, identifiers));
        }
    }
}
