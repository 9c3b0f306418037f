package dev.lookback.run.check;

import static java.util.Objects.requireNonNull;

import dev.lookback.input.TraceInput;
import dev.lookback.support.BadInputException;
import dev.lookback.support.BlockInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pipe that is copied to a temporary file while it is read, in case it must be read again. If the copy grows too
 * large or cannot be written, it is given up and the reading goes on.
 */
public final class CopiedPipe implements TraceInput, AutoCloseable {
    private static final long MAX_BYTES = 2L << 30;

    private final TraceInput pipe;
    private @Nullable Path file;
    private @Nullable OutputStream out;
    private long size;
    private long limit = MAX_BYTES;
    /** Why the copy was given up. */
    private @Nullable IOException failure;

    public CopiedPipe(TraceInput pipe) {
        this.pipe = pipe;
        try {
            file = Files.createTempFile("lookback", ".trace");
            // For a run that is interrupted.
            file.toFile().deleteOnExit();
            out = new FileOutputStream(file.toFile());
        } catch (IOException e) {
            failure = e;
            close();
        }
    }

    @Override
    public String name() {
        return pipe.name();
    }

    @Override
    public boolean isRepeatable() {
        return false;
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = pipe.open();
        return new BlockInputStream() {

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                int count = in.read(bytes, from, length);
                keep(bytes, from, Math.max(0, count));
                return count;
            }

            @Override
            public int available() throws IOException {
                return in.available();
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private synchronized void keep(byte[] bytes, int from, int count) {
        size += count;
        try {
            if (size > limit) {
                close();
            } else if (out != null) {
                out.write(bytes, from, count);
            }
        } catch (IOException e) {
            failure = e;
            close();
        }
    }

    /**
     * Reads the pipe to its end, however long it is, for a run that cannot do without the copy.
     *
     * @throws BadInputException if the copy cannot be written
     */
    public synchronized TraceInput whole() {
        limit = Long.MAX_VALUE;
        try (InputStream in = open()) {
            byte[] buffer = new byte[1 << 16];
            while (file != null && in.read(buffer) >= 0) {
                // Reading makes the copy.
            }
        } catch (IOException e) {
            throw BadInputException.of(name(), e);
        }
        if (file == null) {
            throw new BadInputException(
                    name() + ": cannot be kept in " + System.getProperty("java.io.tmpdir") + " to be read again: "
                            + BadInputException.reason(requireNonNull(failure)) + "; save it to a file and check that",
                    failure);
        }
        return new TraceInput.LocalFile(name(), file);
    }

    /** What has been read so far, under the pipe's name; null if the copy was given up. */
    synchronized @Nullable List<TraceInput> copy() {
        return file == null ? null : List.of(new TraceInput.LocalFile(name(), file));
    }

    @Override
    public synchronized void close() {
        try {
            if (out != null) {
                out.close();
            }
            if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            // The file is deleted at exit then.
        }
        out = null;
        file = null;
    }
}
