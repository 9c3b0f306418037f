package dev.lookback.run.evidence;

import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.input.TraceInput;
import dev.lookback.run.EventLister;
import dev.lookback.run.check.SessionReader;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.SessionExcerpt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reading that fills excerpts, after an earlier one has shown which session numbers belong to each. */
final class ExcerptReading {
    private final SessionReader reader;
    private final Map<Long, List<ExcerptBuffer>> bySession = new HashMap<>();
    private final Map<Long, List<ExcerptBuffer>> byPosition = new HashMap<>();
    private final Map<ExcerptBuffer, Predicate<Message>> byTest = new LinkedHashMap<>();
    private final IdentityHashMap<Message, SessionExcerpt.Item> items = new IdentityHashMap<>();
    private long position;

    ExcerptReading(TraceChecker checker, SessionReader earlier) {
        reader = earlier.withAllFields(slots -> {
            EventLister.wantAll(checker.input().catalog(), slots);
            checker.rules().loaded().forEach(invariant -> {
                FieldSlots own = new FieldSlots();
                invariant.wantFields(own);
                IntStream.range(0, own.size()).forEach(slot -> slots.want(own.field(slot)));
            });
        });
    }

    FieldSlots slots() {
        return reader.slots();
    }

    /** Gives a buffer the messages of some sessions, those at some positions, and those that pass a test. */
    void subscribe(
            ExcerptBuffer buffer,
            Collection<Long> numbers,
            Collection<Long> positions,
            @Nullable Predicate<Message> test) {
        numbers.forEach(number ->
                bySession.computeIfAbsent(number, same -> new ArrayList<>()).add(buffer));
        positions.forEach(place ->
                byPosition.computeIfAbsent(place, same -> new ArrayList<>()).add(buffer));
        if (test != null) {
            byTest.put(buffer, test);
        }
    }

    void read(List<TraceInput> files) {
        reader.read(files, (message, session) -> {
            List<ExcerptBuffer> requiring = byPosition.getOrDefault(++position, List.of());
            Set<ExcerptBuffer> receivers = new HashSet<>(bySession.getOrDefault(session.number(), List.of()));
            byTest.forEach((buffer, test) -> {
                if (test.test(message)) {
                    receivers.add(buffer);
                }
            });
            requiring.forEach(receivers::remove);
            requiring.forEach(buffer -> buffer.require(position, message));
            receivers.forEach(buffer -> buffer.add(position, message));
        });
    }

    SessionExcerpt excerpt(ExcerptBuffer buffer) {
        return buffer.excerpt(message -> items.computeIfAbsent(message, this::item));
    }

    /** Without the built-in fields that are only there because some invariant reads them. */
    private SessionExcerpt.Item item(Message message) {
        Map<String, List<Value>> fields = EventLister.values(message, Map.of(), slots());
        Stream.of(BuiltinField.values())
                .filter(builtin -> !EventLister.isListed(builtin))
                .forEach(builtin -> fields.remove(builtin.field().name()));
        return SessionExcerpt.Item.of(new MessageWithFields(message, fields));
    }
}
