package dev.lookback.analysis;

import static java.util.Objects.requireNonNull;

import dev.lookback.capture.NotATraceException;
import dev.lookback.capture.TraceFormat;
import dev.lookback.capture.TraceStream;
import dev.lookback.event.BadInputException;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Checks files and directories of traces, several at a time. One bad trace never stops the rest. */
public final class Batch {
    private final int threads;

    /**
     * One trace, of one file or several, and what checks it.
     *
     * @param ownFiles the rule files that are this job's and not the whole batch's: a scenario and what goes with it
     */
    public record Job(Checker checker, List<Input> files, List<Path> ownFiles) {
        public Job(Checker checker, List<Input> files) {
            this(checker, files, List.of());
        }

        /** The same job, on something that stands in for each of its files. */
        Job through(UnaryOperator<Input> standIn) {
            return new Job(checker, files.stream().map(standIn).toList(), ownFiles);
        }
    }

    /** Something that runs jobs. It hands over each result with its job's index, in any order and on any thread. */
    public interface Runner {
        void run(List<Job> jobs, ObjIntConsumer<TraceResult> results);
    }

    public Batch(int threads) {
        this.threads = threads;
    }

    /** The named files, and those in the named directories that may be traces. The others are added to {@code skipped}. */
    public static List<Input> tracesIn(List<Input> named, List<String> skipped) {
        List<Input> traces = new ArrayList<>();
        for (Input input : named) {
            Path path = input.path();
            if (path == null || !Files.isDirectory(path)) {
                traces.add(input);
                continue;
            }
            for (Path file : TraceFiles.under(path)) {
                if (isPlainlyNoTrace(Input.of(file))) {
                    skipped.add(file.toString());
                } else {
                    traces.add(Input.of(file));
                }
            }
        }
        if (traces.isEmpty()) {
            throw noTraceIn(named.stream().map(Input::name).toList());
        }
        return traces;
    }

    public static BadInputException noTraceIn(List<String> names) {
        return new BadInputException(String.join(", ", names)
                + ": there is no trace here; lookback reads pcap, pcapng, Wireshark PDML and JSON Lines");
    }

    /** Runs jobs on this machine, as a {@link Runner}. */
    public void run(List<Job> jobs, ObjIntConsumer<TraceResult> results) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
                results.accept(check(jobs.get(i), threads >= 2 * jobs.size(), jobs.size() > 1), i);
            }
        };
        int workers = Math.min(threads, jobs.size());
        if (workers <= 1) {
            worker.run();
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            Stream.<Future<?>>generate(() -> pool.submit(worker))
                    .limit(workers)
                    .toList()
                    .forEach(Tasks::result);
        } finally {
            next.set(jobs.size());
            pool.shutdown();
        }
    }

    /** Whatever goes wrong with a trace becomes the error of its result. */
    public static TraceResult check(Job job) {
        return check(job, false, false);
    }

    private static TraceResult check(Job job, boolean twoThreads, boolean preview) {
        List<String> names = job.files().stream().map(Input::name).toList();
        try {
            return (preview ? Preview.narrow(job) : job.checker()).check(job.files(), twoThreads);
        } catch (BadInputException e) {
            return TraceResult.unreadable(names, requireNonNull(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return TraceResult.unreadable(
                    names,
                    names.get(0) + ": out of memory; allow more (JAVA_OPTS=-Xmx4g), give every step"
                            + " a 'within', or lower --max-findings or --jobs");
        } catch (RuntimeException e) {
            return TraceResult.unreadable(names, names.get(0) + ": " + Defects.describe(e));
        }
    }

    public static boolean isPlainlyNoTrace(Input input) {
        try (TraceStream stream = TraceStream.open(input.name(), input.open())) {
            // Any JSON starts like JSON Lines, such as a report of an earlier run.
            return stream.format() == TraceFormat.JSON_LINES
                    && !input.name().endsWith(".jsonl")
                    && !startsWithMessage(stream);
        } catch (NotATraceException e) {
            return e.isPlainlyNoTrace();
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static boolean startsWithMessage(TraceStream stream) throws IOException {
        String first = stream.encoding()
                .decode(stream.content().readNBytes(1 << 16))
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        return first.contains("\"time\"") && first.contains("\"protocol\"") && !first.contains("\"traces\"");
    }
}
