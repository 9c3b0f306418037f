package dev.lookback.input.live;

import dev.lookback.support.WorkerThread;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A pipe, which Java can read with a time limit only through a thread of its own. */
final class PipeByteSource implements LiveByteSource {
    private static final int MAX_CHUNKS = 64;

    private final InputStream in;
    private final byte[] buffer = new byte[CHUNK];
    private final WorkerThread<byte[]> worker = new WorkerThread<>("lookback-pipe");

    PipeByteSource(InputStream in) {
        this.in = in;
    }

    @Override
    public byte @Nullable [] poll() throws IOException {
        while (worker.pending() < MAX_CHUNKS) {
            worker.submit(this::readChunk);
        }
        return worker.awaitNext(WAIT) ? worker.take() : new byte[0];
    }

    private byte @Nullable [] readChunk() throws IOException {
        int count = in.read(buffer);
        return count > 0 ? Arrays.copyOf(buffer, count) : null;
    }

    /** A pipe ends when its writer closes it. */
    @Override
    public boolean hasWriter() {
        return true;
    }

    @Override
    public void close() throws IOException {
        worker.close();
        in.close();
    }
}
