package dev.lookback.stream;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.support.Futures;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets a sink run on a thread of its own, beside the reader. Events cross in batches, in their order. */
public final class AsyncEventSink implements EventSink, AutoCloseable {
    private static final int BATCH = 1024;
    private static final int BATCHES_UNDER_WAY = 3;
    private static final int PREFETCHED = 16;
    private static final Load LAST = new Load();

    /** Events in order: at each place a message, or else a hole. */
    private static final class Load {
        final @Nullable Message[] messages = new Message[BATCH];
        final @Nullable Hole[] holes = new Hole[BATCH];
        int size;
    }

    private final EventSink sink;
    private final BlockingQueue<Load> queue = new ArrayBlockingQueue<>(BATCHES_UNDER_WAY);
    private Load batch = new Load();
    private @Nullable FutureTask<Boolean> worker;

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
        batch.messages[batch.size] = message;
        added();
    }

    @Override
    public void hole(Hole hole) {
        batch.holes[batch.size] = hole;
        added();
    }

    private void added() {
        if (++batch.size == BATCH) {
            if (worker == null) {
                worker = new FutureTask<>(this::work);
                Thread thread = new Thread(worker, "lookback-engine");
                thread.setDaemon(true);
                thread.start();
            }
            hand(batch, worker);
            batch = new Load();
        }
    }

    private boolean work() throws InterruptedException {
        for (Load events; (events = queue.take()) != LAST; ) {
            deliver(events);
        }
        return true;
    }

    private void deliver(Load events) {
        for (int i = 0; i < events.size; i++) {
            if (i % PREFETCHED == 0) {
                prefetch(events, i);
            }
            Message message = events.messages[i];
            if (message != null) {
                sink.message(message);
            } else {
                sink.hole(requireNonNull(events.holes[i]));
            }
        }
    }

    /** Messages were made a while ago on another core. Read in a row, their cache misses overlap. */
    private void prefetch(Load events, int from) {
        long sum = 0;
        for (int i = from; i < Math.min(events.size, from + PREFETCHED); i++) {
            Message message = events.messages[i];
            if (message != null) {
                long[] words = message.fields().words();
                for (int at = 0; at < words.length; at += 8) {
                    sum += words[at];
                }
            }
        }
        touched = sum;
    }

    private void hand(Load events, FutureTask<Boolean> running) {
        try {
            while (!queue.offer(events, 50, TimeUnit.MILLISECONDS)) {
                if (running.isDone()) {
                    Futures.result(running);
                }
            }
        } catch (InterruptedException e) {
            throw Futures.interrupted(e);
        }
    }

    @Override
    public void end(long clock) {
        if (worker != null) {
            hand(LAST, worker);
            Futures.result(worker);
        }
        deliver(batch);
        sink.end(clock);
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.cancel(true);
        }
    }
}
