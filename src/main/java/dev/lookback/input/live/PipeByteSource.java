package dev.lookback.input.live;

import dev.lookback.support.Futures;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A pipe, which Java can read with a time limit only through a thread of its own. */
final class PipeByteSource implements LiveByteSource {
    private static final int MAX_CHUNKS = 64;

    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(MAX_CHUNKS);
    private final Thread pump;
    private volatile @Nullable IOException failure;

    PipeByteSource(InputStream in) {
        pump = new Thread(() -> pump(in), "lookback-pipe");
        pump.setDaemon(true);
        pump.start();
    }

    /** An empty chunk marks the end. */
    private void pump(InputStream in) {
        byte[] buffer = new byte[CHUNK];
        try {
            try (in) {
                for (int count; (count = in.read(buffer)) > 0; ) {
                    chunks.put(Arrays.copyOf(buffer, count));
                }
            } catch (IOException e) {
                failure = e;
            }
            chunks.put(new byte[0]);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public byte @Nullable [] poll() throws IOException {
        byte[] chunk;
        try {
            chunk = chunks.poll(WAIT, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw Futures.interrupted(e);
        }
        if (chunk == null || chunk.length > 0) {
            return chunk == null ? new byte[0] : chunk;
        }
        if (failure != null) {
            throw failure;
        }
        return null;
    }

    /** A pipe ends when its writer goes. */
    @Override
    public boolean hasWriter() {
        return true;
    }

    @Override
    public void close() {
        pump.interrupt();
    }
}
