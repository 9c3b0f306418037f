package dev.lookback.run.batch;

import static java.util.Objects.requireNonNull;

import dev.lookback.input.TraceInput;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Futures;
import dev.lookback.support.HeapWatch;
import dev.lookback.support.InternalErrors;
import dev.lookback.verdict.TraceResult;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks files and directories of traces, several at a time. One bad trace never stops the rest. */
public record BatchRunner(int threads) {

    /**
     * One trace, of one file or several, and what checks it.
     *
     * @param ownFiles the rule files that are this job's and not the whole batch's: a scenario and what goes with it
     */
    public record Job(TraceChecker checker, List<TraceInput> files, List<Path> ownFiles) {
        public Job(TraceChecker checker, List<TraceInput> files) {
            this(checker, files, List.of());
        }

        /** The same job, with each of its files replaced. */
        public Job through(UnaryOperator<TraceInput> standIn) {
            return new Job(checker, files.stream().map(standIn).toList(), ownFiles);
        }
    }

    /** Something that runs jobs. It hands over each result with its job's index, in any order and on any thread. */
    public interface Runner {
        void run(List<Job> jobs, ObjIntConsumer<TraceResult> results);
    }

    /**
     * Runs jobs on this machine, as a {@link Runner}. They share the heap, so a trace for which it ran short is checked again
     * alone. Its result then does not depend on the number of threads, or on the traces beside it.
     */
    public void run(List<Job> jobs, ObjIntConsumer<TraceResult> results) {
        int workers = Math.min(threads, jobs.size());
        Collection<Integer> alone =
                workers <= 1 ? IntStream.range(0, jobs.size()).boxed().toList() : runTogether(jobs, workers, results);
        for (int i : alone) {
            HeapWatch.startAfresh();
            results.accept(check(jobs.get(i), jobs.size() == 1 ? threads : 1), i);
        }
    }

    /** Returns the indexes of the jobs that have no result yet, because they were short of memory. */
    private Collection<Integer> runTogether(List<Job> jobs, int workers, ObjIntConsumer<TraceResult> results) {
        Set<Integer> crowded = Collections.synchronizedSet(new TreeSet<>());
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
                int shortages = HeapWatch.shortages();
                TraceResult result = check(jobs.get(i), Math.max(1, threads / jobs.size()));
                boolean ranShort = HeapWatch.shortages() != shortages || result.outOfMemory();
                if (ranShort && jobs.get(i).files().stream().allMatch(TraceInput::isRepeatable)) {
                    crowded.add(i);
                } else {
                    results.accept(result, i);
                }
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            Stream.<Future<?>>generate(() -> pool.submit(worker))
                    .limit(workers)
                    .toList()
                    .forEach(Futures::result);
        } finally {
            next.set(jobs.size());
            pool.shutdown();
        }
        return crowded;
    }

    /** Whatever goes wrong with a trace becomes the error of its result. */
    public static TraceResult check(Job job) {
        return check(job, 1);
    }

    private static TraceResult check(Job job, int threads) {
        List<String> names = job.files().stream().map(TraceInput::name).toList();
        try {
            return job.checker().check(job.files(), threads);
        } catch (BadInputException e) {
            return TraceResult.unreadable(names, requireNonNull(e.getMessage()));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return InternalErrors.isOutOfMemory(e)
                    ? TraceResult.unreadable(names, names.get(0) + ": out of memory; " + TraceChecker.MEMORY_CURE)
                            .ranOutOfMemory()
                    : TraceResult.unreadable(names, names.get(0) + ": " + InternalErrors.describe(e));
        }
    }
}
