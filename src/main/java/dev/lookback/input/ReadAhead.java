package dev.lookback.input;

import dev.lookback.support.BlockInputStream;
import dev.lookback.support.WorkerThread;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads, decompresses and decodes a long file on a thread of its own, a few buffers ahead of its parser. A short file needs
 * no thread.
 */
final class ReadAhead<B extends Buffer> {
    private static final int SHORT = 1 << 20;
    private static final int BUFFERS = 4;
    private static final int BUFFER_SIZE = 256 << 10;

    /** Reads into a buffer from its start, and returns how much; -1 at the end. */
    private interface Filler<B> {
        int fill(B buffer) throws IOException;
    }

    private final WorkerThread<B> worker = new WorkerThread<>("lookback-read-ahead");
    private final IntFunction<B> allocator;
    private final Filler<B> filler;
    private @Nullable B current;
    private long readDirectly;

    private ReadAhead(IntFunction<B> allocator, Filler<B> filler) {
        this.allocator = allocator;
        this.filler = filler;
    }

    static InputStream of(InputStream source) {
        ReadAhead<ByteBuffer> ahead = new ReadAhead<>(
                ByteBuffer::allocate, buffer -> source.read(buffer.array(), buffer.arrayOffset(), BUFFER_SIZE));
        return new BlockInputStream() {

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return ahead.read(length, (buffer, count) -> buffer.get(into, offset, count));
            }

            @Override
            public void close() throws IOException {
                ahead.worker.close();
                source.close();
            }
        };
    }

    static Reader of(Reader source) {
        ReadAhead<CharBuffer> ahead = new ReadAhead<>(CharBuffer::allocate, buffer -> source.read(buffer.array()));
        return new Reader() {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return ahead.read(length, (buffer, count) -> buffer.get(into, offset, count));
            }

            @Override
            public void close() throws IOException {
                ahead.worker.close();
                source.close();
            }
        };
    }

    private int read(int length, ObjIntConsumer<B> copier) throws IOException {
        if (current == null || !current.hasRemaining()) {
            advance();
        }
        if (current == null) {
            return -1;
        }
        int count = Math.min(length, current.remaining());
        copier.accept(current, count);
        return count;
    }

    private void advance() throws IOException {
        if (readDirectly < SHORT) {
            current = fill(takeSpare());
            readDirectly += current == null ? 0 : current.remaining();
            return;
        }
        while (worker.pending() < BUFFERS) {
            B buffer = takeSpare();
            worker.submit(() -> fill(buffer));
        }
        current = worker.take();
    }

    private B takeSpare() {
        B spare = current != null ? current : allocator.apply(BUFFER_SIZE);
        current = null;
        return spare;
    }

    private @Nullable B fill(B buffer) throws IOException {
        int count = filler.fill(buffer);
        buffer.clear().limit(Math.max(0, count));
        return count < 0 ? null : buffer;
    }
}
