package dev.lookback.input;

import dev.lookback.support.WorkerThread;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Reads a long text on a thread of its own, a few buffers ahead of its parser. A short text needs no thread. */
final class ReadAheadReader extends Reader {
    private static final int SHORT = 1 << 20;
    private static final int BUFFERS = 4;
    private static final int BUFFER_SIZE = 64 << 10;

    private final Reader in;
    private final WorkerThread<CharBuffer> worker = new WorkerThread<>("lookback-read-ahead");
    private @Nullable CharBuffer current;
    private long readDirectly;

    ReadAheadReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (readDirectly < SHORT) {
            int count = in.read(into, offset, length);
            readDirectly += Math.max(0, count);
            return count;
        }
        if (current == null || !current.hasRemaining()) {
            while (worker.pending() < BUFFERS) {
                char[] chars = current != null ? current.array() : new char[BUFFER_SIZE];
                current = null;
                worker.submit(() -> fill(chars));
            }
            current = worker.take();
        }
        if (current == null) {
            return -1;
        }
        int count = Math.min(length, current.remaining());
        current.get(into, offset, count);
        return count;
    }

    private @Nullable CharBuffer fill(char[] chars) throws IOException {
        int count = in.read(chars);
        return count < 0 ? null : CharBuffer.wrap(chars, 0, count);
    }

    @Override
    public void close() throws IOException {
        worker.close();
        in.close();
    }
}
