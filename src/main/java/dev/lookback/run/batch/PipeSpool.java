package dev.lookback.run.batch;

import dev.lookback.input.TraceInput;
import dev.lookback.run.check.CopiedPipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a {@link CopiedPipe copy} of each pipe of a run, so that it can be read again until this is closed. */
public final class PipeSpool implements AutoCloseable {
    private final Map<TraceInput, TraceInput> copies = new HashMap<>();
    private final List<CopiedPipe> pipes = new ArrayList<>();

    /** The same jobs, with each pipe read to its end and replaced by a copy of the same name. */
    public List<BatchRunner.Job> repeatable(List<BatchRunner.Job> jobs) {
        return jobs.stream().map(job -> job.through(this::repeatable)).toList();
    }

    /** The same for the files of one trace. */
    public List<TraceInput> repeatableFiles(List<TraceInput> inputs) {
        return inputs.stream().map(this::repeatable).toList();
    }

    private TraceInput repeatable(TraceInput input) {
        return input.isRepeatable() ? input : copies.computeIfAbsent(input, this::copy);
    }

    private TraceInput copy(TraceInput pipe) {
        CopiedPipe copied = new CopiedPipe(pipe);
        pipes.add(copied);
        return copied.whole();
    }

    @Override
    public void close() {
        pipes.forEach(CopiedPipe::close);
    }
}
