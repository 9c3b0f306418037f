package dev.lookback.stream;

import dev.lookback.event.Event;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.support.WorkerThread;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs some sinks beside the reader, each on a thread of its own. All get every event, in batches and in order. A short trace
 * needs no thread.
 */
public final class AsyncEventSink implements EventSink, AutoCloseable {
    private static final int BATCH = 256;
    private static final int MAX_PENDING_BATCHES = 4;
    private static final int PREFETCHED = 16;

    private static final class Receiver {
        final EventSink sink;
        final WorkerThread<Boolean> worker;

        @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
        private long touched;

        Receiver(EventSink sink, String name) {
            this.sink = sink;
            this.worker = new WorkerThread<>(name);
        }

        void await(int maxPending) {
            try {
                while (worker.pending() > maxPending) {
                    worker.take();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void deliver(List<Event> events) {
            for (int i = 0; i < events.size(); i++) {
                if (i % PREFETCHED == 0) {
                    prefetch(events, i);
                }
                if (events.get(i) instanceof Message message) {
                    sink.message(message);
                } else {
                    sink.hole((Hole) events.get(i));
                }
            }
        }

        /** The messages were made on another core, so they are not in this core's cache. Reading several in a row lets the misses overlap. */
        private void prefetch(List<Event> events, int from) {
            long sum = 0;
            for (int i = from; i < Math.min(events.size(), from + PREFETCHED); i++) {
                if (events.get(i) instanceof Message message) {
                    long[] words = message.fields().words();
                    for (int at = 0; at < words.length; at += 8) {
                        sum += words[at];
                    }
                }
            }
            touched = sum;
        }
    }

    private final List<Receiver> receivers = new ArrayList<>();
    private List<Event> batch = new ArrayList<>(BATCH);

    public AsyncEventSink(List<EventSink> sinks) {
        sinks.forEach(sink -> receivers.add(new Receiver(sink, "lookback-sink-" + receivers.size())));
    }

    @Override
    public void begin(long clock) {
        receivers.forEach(receiver -> receiver.sink.begin(clock));
    }

    @Override
    public void message(Message message) {
        add(message);
    }

    @Override
    public void hole(Hole hole) {
        add(hole);
    }

    private void add(Event event) {
        batch.add(event);
        if (batch.size() == BATCH) {
            List<Event> full = batch;
            batch = new ArrayList<>(BATCH);
            for (Receiver receiver : receivers) {
                receiver.await(MAX_PENDING_BATCHES - 1);
                receiver.worker.submit(() -> {
                    receiver.deliver(full);
                    return true;
                });
            }
        }
    }

    @Override
    public void end(long clock) {
        for (Receiver receiver : receivers) {
            receiver.await(0);
            receiver.deliver(batch);
            receiver.sink.end(clock);
        }
    }

    @Override
    public void close() {
        receivers.forEach(receiver -> receiver.worker.close());
        receivers.forEach(receiver -> receiver.worker.awaitEnd());
    }
}
