package dev.lookback.run.check;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.WantedFields;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.session.Session;
import dev.lookback.session.SessionTracker;
import dev.lookback.stream.AsyncEventSink;
import dev.lookback.support.Times;
import dev.lookback.verdict.TraceResult;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One further reading of a trace, which gives each message its session. A check that finds nothing needs none. */
public final class SessionReader {
    /** A session is followed a little past the last message of interest, since its IMSI may only come later. */
    private static final long GRACE = 10 * Times.SECOND;

    private static final int GRACE_MESSAGES = 5000;

    private final InputOptions input;
    private final WantedFields wanted;
    private final FieldSlots slots;
    private final SessionTracker tracker;

    public SessionReader(InputOptions input, WantedFields wanted, FieldSlots slots) {
        this(input, wanted, slots, SessionTracker.of(input.catalog(), slots));
    }

    private SessionReader(InputOptions input, WantedFields wanted, FieldSlots slots, SessionTracker tracker) {
        this.input = input;
        this.wanted = wanted;
        this.slots = slots;
        this.tracker = tracker;
    }

    /** A reading that has the messages of a check's result, with only the fields that sessions need. */
    public static SessionReader after(TraceChecker checker, TraceResult result) {
        return after(checker, result, SessionTracker::of);
    }

    /** The same, if only the labels of the sessions are wanted. */
    static SessionReader forLabels(TraceChecker checker, TraceResult result) {
        return after(checker, result, SessionTracker::forLabels);
    }

    private static SessionReader after(
            TraceChecker checker, TraceResult result, BiFunction<ProtocolCatalog, FieldSlots, SessionTracker> tracker) {
        FieldSlots slots = new FieldSlots();
        checker.rules().mentions().protocolNames().forEach(slots::wantProtocol);
        result.invariants().stream()
                .filter(invariant -> !invariant.findings().isEmpty())
                .forEach(invariant -> slots.wantProtocol(invariant.protocol()));
        result.procedures().stream()
                .filter(procedure -> !procedure.troubles().isEmpty())
                .forEach(procedure -> slots.wantProtocol(procedure.protocol()));
        return new SessionReader(
                checker.input(),
                new WantedFields(checker.rules().mentions(), false),
                slots,
                tracker.apply(checker.input().catalog(), slots));
    }

    /** A second reading that has the same messages and session numbers as this one, and every field. */
    public SessionReader withAllFields(Consumer<FieldSlots> wantAll) {
        FieldSlots all = slots.withProtocolsOnly();
        wantAll.accept(all);
        return new SessionReader(input, new WantedFields(wanted.mentions(), true), all);
    }

    public static String noSuchSession(String id) {
        return "no session has the identifier '" + id + "'; 'lookback sessions' lists those that there are";
    }

    public SessionTracker tracker() {
        return tracker;
    }

    public FieldSlots slots() {
        return slots;
    }

    /** Reads to the end. */
    public void read(List<TraceInput> files, BiConsumer<Message, Session> visitor) {
        EventSink sink = message -> visitor.accept(message, tracker.add(message));
        new TraceReader(files, input, wanted, slots, sink, List.of()).run(false, false);
    }

    /** Reads until a little after the visitor is done. */
    public void readUntil(List<TraceInput> files, BooleanSupplier done, BiConsumer<Message, Session> visitor) {
        readUntil(files, false, done, visitor);
    }

    /** The same. With two threads, {@code done} and the visitor may run on the second. */
    void readUntil(
            List<TraceInput> files, boolean twoThreads, BooleanSupplier done, BiConsumer<Message, Session> visitor) {
        Grace grace = new Grace(done);
        EventSink following = message -> {
            if (!grace.over) {
                visitor.accept(message, tracker.add(message));
                grace.count(message);
            }
        };
        try (AsyncEventSink relay = new AsyncEventSink(List.of(following))) {
            EventSink next = twoThreads ? relay : following;
            EventSink stopping = message -> {
                if (grace.over) {
                    throw new Enough();
                }
                next.message(message);
            };
            try {
                new TraceReader(files, input, wanted, slots, stopping, List.of()).run(false, false);
            } catch (Enough enough) {
                // The rest of the trace has nothing to add to this reading.
            }
            next.end(Hole.FOREVER);
        }
    }

    /** The {@link Session#numbers} of all sessions that have an identifier. */
    public Set<Long> numbersOf(String id, List<TraceInput> files) {
        Set<Session> selected = new HashSet<>();
        tracker.select(id);
        read(files, (message, session) -> {
            if (session.isSelected()) {
                selected.add(session);
            }
        });
        return selected.stream()
                .flatMap(session -> session.current().numbers().stream())
                .collect(Collectors.toSet());
    }

    private static final class Grace {
        volatile boolean over;
        private final BooleanSupplier done;
        private long since;
        private long messages;

        Grace(BooleanSupplier done) {
            this.done = done;
        }

        void count(Message message) {
            if (!done.getAsBoolean()) {
                since = message.clock();
            } else if (++messages > GRACE_MESSAGES
                    || (messages > GRACE_MESSAGES / 2 && message.clock() - since > GRACE)) {
                over = true;
            }
        }
    }

    /** Ends a reading early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
