package dev.lookback.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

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

/** Checks files and directories of traces, several at a time. One bad trace never stops the rest. */
public final class Batch {
    private final int threads;

    /** One trace, of one file or several, and what checks it. */
    public record Job(Checker checker, List<Input> files) {}

    public Batch(int threads) {
        this.threads = threads;
    }

    /** The traces among some files and directories: each file by itself or, with {@code merge}, all as one. */
    public static List<List<Input>> traces(List<Input> named, boolean merge, List<String> skipped) {
        List<Input> files = tracesIn(named, skipped);
        return merge ? List.of(files) : files.stream().map(List::of).toList();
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
            throw new BadInputException(named.stream().map(Input::name).collect(joining(", "))
                    + ": there is no trace here; lookback reads pcap, pcapng, Wireshark PDML and JSON Lines");
        }
        return traces;
    }

    /** The results, in the order of the jobs. */
    public List<TraceResult> run(List<Job> traces) {
        if (traces.size() == 1 || threads == 1) {
            return traces.stream().map(trace -> check(trace, threads > 1)).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, traces.size()));
        try {
            List<Future<TraceResult>> results = traces.stream()
                    .map(trace -> pool.submit(() -> check(trace, threads >= 2 * traces.size())))
                    .toList();
            return results.stream().map(Tasks::result).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private static TraceResult check(Job job, boolean twoThreads) {
        List<String> names = job.files().stream().map(Input::name).toList();
        try {
            return job.checker().check(job.files(), twoThreads);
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

    static boolean isPlainlyNoTrace(Input input) {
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
