package dev.lookback.run.batch;

import dev.lookback.input.TraceInput;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps what comes through pipes in temporary files, so that it can be read again until this is closed. */
public final class PipeSpool implements AutoCloseable {
    private final Map<TraceInput, TraceInput> copies = new HashMap<>();
    private final List<Path> files = new ArrayList<>();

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
        try (InputStream in = pipe.open()) {
            Path file = Files.createTempFile("lookback", ".trace");
            files.add(file);
            // For a run that is interrupted.
            file.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(file)) {
                in.transferTo(out);
            }
            return new TraceInput.LocalFile(pipe.name(), file);
        } catch (IOException e) {
            throw new BadInputException(
                    pipe.name() + ": cannot be kept in " + System.getProperty("java.io.tmpdir") + " to be read again: "
                            + BadInputException.reason(e) + "; save it to a file and check that",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
