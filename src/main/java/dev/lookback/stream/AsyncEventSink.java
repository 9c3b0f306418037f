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

/** Runs a sink on a thread of its own, beside the reader. Events cross in batches, in order. A short trace needs no thread. */
public final class AsyncEventSink implements EventSink, AutoCloseable {
    private static final int BATCH = 1024;
    private static final int MAX_PENDING_BATCHES = 4;
    private static final int PREFETCHED = 16;

    private final EventSink sink;
    private final WorkerThread<Boolean> worker = new WorkerThread<>("lookback-engine");
    private List<Event> batch = new ArrayList<>(BATCH);

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
    private long touched;

    public AsyncEventSink(EventSink sink) {
        this.sink = sink;
    }

    @Override
    public void begin(long clock) {
        sink.begin(clock);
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
            awaitWorker(MAX_PENDING_BATCHES - 1);
            worker.submit(() -> {
                deliver(full);
                return true;
            });
        }
    }

    private void awaitWorker(int maxPending) {
        try {
            while (worker.pending() > maxPending) {
                worker.take();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void deliver(List<Event> events) {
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

    @Override
    public void end(long clock) {
        awaitWorker(0);
        deliver(batch);
        sink.end(clock);
    }

    @Override
    public void close() {
        worker.close();
    }
}
