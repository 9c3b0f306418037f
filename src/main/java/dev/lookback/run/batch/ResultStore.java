package dev.lookback.run.batch;

import static java.util.Objects.requireNonNull;

import dev.lookback.input.TraceFileFinder;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a batch, in the order of its jobs. Those of a long batch wait in a file, so that memory stays flat; if
 * that file is a named journal, a later run can reuse them. If the file cannot be written, they stay in memory.
 */
public final class ResultStore extends AbstractList<TraceResult> implements AutoCloseable {
    private static final int MAX_IN_MEMORY = 100;
    /** A short batch starts to write its journal only after this long. Repeating so little work costs less than {@link ResultCodec}. */
    private static final Duration JOURNAL_DELAY = Duration.ofSeconds(2);

    private static final UUID NO_KEY = new UUID(0, 0);

    private final List<BatchRunner.Job> jobs;
    private final Consumer<String> warnings;
    private final Map<Integer, TraceResult> held = new ConcurrentHashMap<>();
    private final long[] places;
    private final UUID[] keys;
    private @Nullable JournalFile journal;
    private @Nullable Path path;
    private final Queue<Integer> unwritten = new ConcurrentLinkedQueue<>();
    private long writeFrom = System.nanoTime();
    private volatile boolean broken;

    public ResultStore(List<BatchRunner.Job> jobs, Consumer<String> warnings) {
        this.jobs = jobs;
        this.warnings = warnings;
        places = new long[jobs.size()];
        keys = new UUID[jobs.size()];
        Arrays.fill(places, -1);
        Arrays.fill(keys, NO_KEY);
    }

    /** The journal that goes with a report or, without one, with the working directory. */
    public static Path journalOf(@Nullable Path report) {
        return report == null
                ? Path.of(TraceFileFinder.JOURNAL_ENDING)
                : report.resolveSibling("." + report.getFileName() + TraceFileFinder.JOURNAL_ENDING);
    }

    /**
     * Has the results written to a journal as they come.
     *
     * @param rules a fingerprint of what all jobs depend on
     * @param resume whether to reuse the results that the journal holds for unchanged jobs
     * @return how many results are reused
     */
    public int keepIn(Path file, UUID rules, boolean resume) throws IOException {
        JournalFile opened = JournalFile.open(file);
        journal = opened;
        path = file;
        writeFrom += resume || size() > MAX_IN_MEMORY ? 0 : JOURNAL_DELAY.toNanos();
        int taken = 0;
        for (int i = 0; i < keys.length; i++) {
            JobFingerprint print = new JobFingerprint()
                    .add(rules.toString())
                    .addContents(jobs.get(i).ownFiles());
            jobs.get(i).files().forEach(input -> print.add(input.name()).add(input.stamp()));
            keys[i] = print.key();
            places[i] = resume ? opened.find(keys[i]) : -1;
            taken += places[i] < 0 ? 0 : 1;
        }
        return taken;
    }

    /** Runs the jobs that have no result yet. */
    public void complete(BatchRunner.Runner runner) {
        if (journal == null && size() > MAX_IN_MEMORY) {
            try {
                journal = JournalFile.temporary();
            } catch (IOException e) {
                giveUpFile(e);
            }
        }
        List<Integer> pending =
                IntStream.range(0, size()).filter(i -> places[i] < 0).boxed().toList();
        if (!pending.isEmpty()) {
            runner.run(pending.stream().map(jobs::get).toList(), (result, i) -> put(pending.get(i), result));
        }
    }

    private void put(int index, TraceResult result) {
        held.put(index, result);
        unwritten.add(index);
        if (System.nanoTime() - writeFrom >= 0) {
            writeJournal();
        }
    }

    private void writeJournal() {
        for (Integer index = unwritten.poll(); index != null && journal != null && !broken; index = unwritten.poll()) {
            TraceResult result = get(index);
            try {
                // A trace that could not be read gets another try.
                UUID key = result.error() == null ? keys[index] : NO_KEY;
                places[index] = journal.append(key, ResultCodec.encode(result, UnaryOperator.identity()));
                if (size() > MAX_IN_MEMORY) {
                    held.remove(index);
                }
            } catch (IOException e) {
                giveUpFile(e);
            }
        }
    }

    private synchronized void giveUpFile(IOException problem) {
        if (!broken) {
            warnings.accept(name() + " cannot be written: " + BadInputException.reason(problem)
                    + "; further results are kept in memory only");
        }
        broken = true;
    }

    private String name() {
        return path == null ? "the batch's temporary file" : path.toString();
    }

    @Override
    public TraceResult get(int index) {
        TraceResult result = held.get(index);
        try {
            return result != null
                    ? result
                    : ResultCodec.decode(requireNonNull(journal).read(places[index]));
        } catch (IOException e) {
            throw BadInputException.of(name(), e);
        }
    }

    @Override
    public int size() {
        return places.length;
    }

    /** Ends a batch whose reports are written: its journal is removed, or cut down to this batch's results. */
    public void finish(boolean keepJournal) {
        unwritten.clear();
        try {
            if (journal != null && path != null && keepJournal) {
                LongStream written = Arrays.stream(places).filter(place -> place >= 0);
                journal.keepOnly(written.sorted().distinct().toArray());
            } else if (path != null) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            giveUpFile(e);
        }
    }

    /** If the batch did not finish, its journal gets the results that were still to be written. */
    @Override
    public void close() {
        writeJournal();
        try {
            if (journal != null) {
                journal.close();
            }
        } catch (IOException e) {
            giveUpFile(e);
        }
    }
}
