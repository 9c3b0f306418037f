package dev.lookback.cli.console;

import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.batch.ProgressMeter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;

/** One line on a terminal's standard error that says how far a run has got. It is gone when the run ends. */
public final class ProgressLine extends TimerTask {
    /** A run that is over by then needs no progress. */
    private static final long FIRST_MILLIS = 700;

    private static final long EVERY_MILLIS = 250;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final ProgressMeter meter;
    private final long start = System.nanoTime();
    private boolean shown;
    private boolean over;

    private ProgressLine(PrintWriter err, ProgressMeter meter) {
        this.err = err;
        this.meter = meter;
    }

    /** The same runner, with progress if somebody is there to see it. */
    public static BatchRunner.Runner around(BatchRunner.Runner runner, PrintWriter err) {
        if (!StandardStreams.isTerminal("stderr") || "dumb".equals(System.getenv("TERM"))) {
            return runner;
        }
        return (jobs, results) -> {
            ProgressMeter meter = new ProgressMeter(jobs);
            ProgressLine line = new ProgressLine(err, meter);
            Timer timer = new Timer("lookback-progress", true);
            timer.schedule(line, FIRST_MILLIS, EVERY_MILLIS);
            try {
                runner.run(meter.jobs(), (result, index) -> {
                    meter.finishOne();
                    results.accept(result, index);
                });
            } finally {
                timer.cancel();
                line.erase();
            }
        };
    }

    @Override
    public synchronized void run() {
        if (!over) {
            shown = true;
            err.print(ERASE
                    + text(
                            meter.finished(),
                            meter.jobs().size(),
                            meter.bytes(),
                            meter.total(),
                            System.nanoTime() - start));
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
        return count
                + String.format(
                        Locale.ROOT,
                        "%d%% of %s  %s/s  %d:%02d left",
                        Math.min(100, 100 * bytes / total),
                        size((double) total),
                        size(rate),
                        left / 60,
                        left % 60);
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }
}
