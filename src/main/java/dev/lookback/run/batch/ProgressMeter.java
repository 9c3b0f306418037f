package dev.lookback.run.batch;

import static java.util.Objects.requireNonNull;

import dev.lookback.input.TraceInput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Measures the progress of some jobs by counting the bytes read from their files. The count changes once for each
 * read.
 */
public final class ProgressMeter {
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger finished = new AtomicInteger();
    private final List<BatchRunner.Job> jobs;
    private final long total;

    public ProgressMeter(List<BatchRunner.Job> plain) {
        List<TraceInput> files =
                plain.stream().flatMap(job -> job.files().stream()).toList();
        total = files.stream().allMatch(file -> file.isRepeatable() && file.path() != null)
                ? files.stream()
                        .mapToLong(file -> requireNonNull(file.path()).toFile().length())
                        .sum()
                : 0;
        jobs = plain.stream().map(job -> job.through(Metered::new)).toList();
    }

    /** The jobs with counting inputs. Run these in place of the given ones. */
    public List<BatchRunner.Job> jobs() {
        return jobs;
    }

    public void finishOne() {
        finished.incrementAndGet();
    }

    public int finished() {
        return finished.get();
    }

    public long bytes() {
        return bytes.get();
    }

    /** The size of all files together; 0 if that is not known. */
    public long total() {
        return total;
    }

    private final class Metered implements TraceInput {
        private final TraceInput input;
        private final AtomicLong position = new AtomicLong();

        Metered(TraceInput input) {
            this.input = input;
        }

        @Override
        public InputStream open() throws IOException {
            // A file that is read again starts again.
            bytes.addAndGet(-position.getAndSet(0));
            return new FilterInputStream(input.open()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = in.read(buffer, offset, length);
                    position.addAndGet(Math.max(0, count));
                    bytes.addAndGet(Math.max(0, count));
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
