package dev.lookback.cli.console;

import static java.util.Objects.requireNonNull;

import dev.lookback.input.TraceInput;
import dev.lookback.run.batch.BatchRunner;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's standard error that says how far a run has got. It is gone when the run ends. */
public final class ProgressLine extends TimerTask {
    /** A run that is over by then needs no progress. */
    private static final long FIRST_MILLIS = 700;

    private static final long EVERY_MILLIS = 250;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final int traces;

    /** The size of all files together; 0 if that is not known. */
    private final long total;

    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger finished = new AtomicInteger();
    private final long start = System.nanoTime();
    private boolean shown;
    private boolean over;

    private ProgressLine(PrintWriter err, List<BatchRunner.Job> jobs) {
        this.err = err;
        this.traces = jobs.size();
        List<TraceInput> files =
                jobs.stream().flatMap(job -> job.files().stream()).toList();
        boolean sized = files.stream().allMatch(file -> file.isRepeatable() && file.path() != null);
        this.total = sized ? files.stream().mapToLong(ProgressLine::length).sum() : 0;
    }

    private static long length(TraceInput file) {
        return requireNonNull(file.path()).toFile().length();
    }

    /** The same runner, with progress if somebody is there to see it. */
    public static BatchRunner.Runner around(BatchRunner.Runner runner, PrintWriter err) {
        if (!StandardStreams.isTerminal("stderr") || "dumb".equals(System.getenv("TERM"))) {
            return runner;
        }
        return (jobs, results) -> {
            ProgressLine line = new ProgressLine(err, jobs);
            Timer timer = new Timer("lookback-progress", true);
            timer.schedule(line, FIRST_MILLIS, EVERY_MILLIS);
            try {
                runner.run(jobs.stream().map(job -> job.through(line::counted)).toList(), (result, index) -> {
                    line.finished.incrementAndGet();
                    results.accept(result, index);
                });
            } finally {
                timer.cancel();
                line.erase();
            }
        };
    }

    private TraceInput counted(TraceInput input) {
        return new Counted(input, bytes, new AtomicLong());
    }

    @Override
    public synchronized void run() {
        if (!over) {
            shown = true;
            err.print(ERASE + text(finished.get(), traces, bytes.get(), total, System.nanoTime() - start));
            err.flush();
        }
    }

    private synchronized void erase() {
        over = true;
        err.print(shown ? ERASE : "");
        err.flush();
    }

    static String text(int finished, int traces, long bytes, long total, long nanos) {
        double rate = bytes * 1e9 / nanos;
        String count = traces > 1 ? finished + " of " + traces + " traces  " : "";
        if (total == 0 || bytes == 0) {
            return count + size((double) bytes) + "  " + size(rate) + "/s";
        }
        long left = (long) Math.ceil((double) Math.max(0, total - bytes) / rate);
        String share = Math.min(100, 100 * bytes / total) + "% of " + size((double) total);
        return count + share + String.format(Locale.ROOT, "  %s/s  %d:%02d left", size(rate), left / 60, left % 60);
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }

    /** A file that adds the bytes read from it to {@code total}. The count changes once for each read. */
    private record Counted(TraceInput input, AtomicLong total, AtomicLong position) implements TraceInput {
        @Override
        public InputStream open() throws IOException {
            // A file that is read again starts again.
            total.addAndGet(-position.getAndSet(0));
            return new FilterInputStream(input.open()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = in.read(buffer, offset, length);
                    position.addAndGet(Math.max(0, count));
                    total.addAndGet(Math.max(0, count));
                    return count;
                }
            };
        }

        @Override
        public String name() {
            return input.name();
        }

        @Override
        public boolean isRepeatable() {
            return input.isRepeatable();
        }

        @Override
        public @Nullable Path path() {
            return input.path();
        }
    }
}
