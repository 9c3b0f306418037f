package dev.lookback.input.live;

import dev.lookback.input.TraceInput;
import dev.lookback.support.Times;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Bytes that are still being written, and that can be asked for without waiting long. */
public interface LiveByteSource extends Closeable {
    long WAIT = 25 * Times.MILLISECOND;
    int CHUNK = 1 << 16;

    /** The next bytes; none if none came within {@link #WAIT}, and null at the end. */
    byte @Nullable [] poll() throws IOException;

    /** Whether a process is known to have the source open for writing. */
    boolean hasWriter();

    static LiveByteSource of(TraceInput input) throws IOException {
        Path file = input.path();
        InputStream in = input.open();
        return file != null && input.isRepeatable() ? new GrowingFile(file, in) : new PipeByteSource(in);
    }
}
