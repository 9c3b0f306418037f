package dev.lookback.engine.store;

import static dev.lookback.engine.store.IntPage.NOT_IN_FILE;
import static dev.lookback.engine.store.IntPage.PAGE_SIZE;
import static java.util.Objects.requireNonNull;

import dev.lookback.support.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A temporary file of pages, which is made for the first. Where the system allows it, the file loses its name at once. */
final class PageFile {
    private static final int PAGE_BYTES = Integer.BYTES * PAGE_SIZE;

    private final Path folder;
    private final Deque<Integer> freePlaces = new ArrayDeque<>();
    private @Nullable FileChannel channel;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private int places;
    private boolean cannotGrow;

    PageFile(Path folder) {
        this.folder = folder;
    }

    /** Returns the page's place, or {@link IntPage#NOT_IN_FILE} if there is no room. The page then has to stay in the heap. */
    int write(int[] page) {
        if (cannotGrow && freePlaces.isEmpty()) {
            return NOT_IN_FILE;
        }
        int place = freePlaces.isEmpty() ? places++ : freePlaces.pop();
        try {
            FileChannel file = channel != null ? channel : open();
            buffer.clear().asIntBuffer().put(page);
            while (buffer.hasRemaining()) {
                file.write(buffer, (long) place * PAGE_BYTES + buffer.position());
            }
            return place;
        } catch (IOException e) {
            cannotGrow = true;
            return NOT_IN_FILE;
        }
    }

    private FileChannel open() throws IOException {
        buffer = ByteBuffer.allocateDirect(PAGE_BYTES).order(ByteOrder.nativeOrder());
        channel = FileChannel.open(
                Files.createTempFile(folder, "lookback", ".pages"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return channel;
    }

    int[] read(int place) {
        try {
            for (buffer.clear(); buffer.hasRemaining(); ) {
                if (requireNonNull(channel).read(buffer, (long) place * PAGE_BYTES + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "a temporary file in " + folder + " cannot be read: " + BadInputException.reason(e)
                            + "; name another folder with JAVA_OPTS=-Djava.io.tmpdir=…",
                    e);
        }
        int[] page = new int[PAGE_SIZE];
        buffer.clear().asIntBuffer().get(page);
        return page;
    }

    void free(int place) {
        freePlaces.push(place);
    }

    void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing in it is needed any more.
        }
    }
}
