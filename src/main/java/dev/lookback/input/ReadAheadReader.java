package dev.lookback.input;

import dev.lookback.support.Futures;
import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a long text on a thread of its own, a few buffers ahead of its parser. A short text needs no thread. */
final class ReadAheadReader extends Reader {
    private static final int SHORT = 1 << 20;
    private static final int BUFFERS = 4;
    private static final int BUFFER_SIZE = 64 << 10;

    /** What one read gave: some characters, the end, or a failure. */
    private static final class Piece {
        final char[] chars = new char[BUFFER_SIZE];
        int count;

        @Nullable
        Throwable failure;
    }

    private final Reader in;
    private final BlockingQueue<Piece> empty = new ArrayBlockingQueue<>(BUFFERS);
    private final BlockingQueue<Piece> full = new ArrayBlockingQueue<>(BUFFERS);
    private @Nullable Thread worker;
    private @Nullable Piece current;
    private int at;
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
        Piece piece = current != null && (at < current.count || current.count < 0) ? current : next();
        if (piece.failure instanceof IOException failure) {
            throw failure;
        } else if (piece.failure instanceof RuntimeException failure) {
            throw failure;
        } else if (piece.failure instanceof Error failure) {
            throw failure;
        } else if (piece.count < 0) {
            return -1;
        }
        int count = Math.min(length, piece.count - at);
        System.arraycopy(piece.chars, at, into, offset, count);
        at += count;
        return count;
    }

    private Piece next() {
        if (current != null) {
            empty.add(current);
        } else {
            Stream.generate(Piece::new).limit(BUFFERS).forEach(empty::add);
            worker = new Thread(this::work, "lookback-read-ahead");
            worker.setDaemon(true);
            worker.start();
        }
        try {
            current = full.take();
        } catch (InterruptedException e) {
            throw Futures.interrupted(e);
        }
        at = 0;
        return current;
    }

    private void work() {
        try {
            for (boolean more = true; more; ) {
                Piece piece = empty.take();
                fill(piece);
                more = piece.count >= 0;
                full.add(piece);
            }
        } catch (InterruptedException e) {
            // The text was closed before its end.
        }
    }

    private void fill(Piece piece) {
        try {
            piece.count = in.read(piece.chars);
        } catch (IOException | RuntimeException | Error e) {
            piece.count = -1;
            piece.failure = e;
        }
    }

    @Override
    public void close() throws IOException {
        if (worker != null) {
            worker.interrupt();
        }
        in.close();
    }
}
