package dev.lookback.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A background thread that runs one owner's tasks in order. The owner takes the results in the same order, and a task's
 * exception is thrown where its result is taken. After a task has failed or returned null, no further task is run.
 * The thread starts with the first task.
 */
public final class WorkerThread<T> implements AutoCloseable {
    /** A piece of work. It returns null to say that there is no more to do, as at the end of a file. */
    public interface Task<T> {
        @Nullable
        T run() throws IOException;
    }

    private final ExecutorService executor;
    private final Deque<Future<@Nullable T>> results = new ArrayDeque<>();

    /** Only the background thread uses this. */
    private boolean stopped;

    public WorkerThread(String name) {
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void submit(Task<T> task) {
        results.add(executor.submit(() -> stopped ? null : run(task)));
    }

    private @Nullable T run(Task<T> task) {
        T result = null;
        try {
            result = task.run();
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            stopped = result == null;
        }
    }

    /** How many results have not been taken. The owner keeps this small, to bound the memory in use. */
    public int pending() {
        return results.size();
    }

    /** Waits at most so long for the next result, and returns whether {@link #take} would return at once. */
    public boolean awaitNext(long nanos) {
        try {
            results.element().get(nanos, TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // A failure is left for take().
        } catch (InterruptedException e) {
            throw Futures.interrupted(e);
        }
        return results.element().isDone();
    }

    /** Waits for the next result. A null or an exception is the last, and every later call gives it again. */
    public @Nullable T take() throws IOException {
        try {
            T result = Futures.result(results.element());
            if (result != null) {
                results.remove();
            }
            return result;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Interrupts the running task, and drops the others. */
    @Override
    public void close() {
        executor.shutdownNow();
    }

    /** After {@link #close}, waits for the running task, so that the memory which it holds is free. */
    public void awaitEnd() {
        try {
            var unused = executor.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
