package dev.lookback.input.live;

import dev.lookback.support.Times;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A file that is followed as it grows. It also stops growing when the capture has ended or moved on to the next file,
 * so its silence counts only while a process is seen to have it open for writing, which Linux shows under /proc.
 */
final class GrowingFile implements LiveByteSource {
    private static final long BETWEEN_SEARCHES = Times.SECOND;

    private final Path file;
    private final InputStream in;
    private final byte[] buffer = new byte[CHUNK];
    private long position;
    private @Nullable Path writer;
    private long searchedAt = System.nanoTime() - BETWEEN_SEARCHES;

    GrowingFile(Path file, InputStream in) throws IOException {
        this.file = file.toRealPath();
        this.in = in;
    }

    @Override
    public byte[] poll() throws IOException {
        int count = in.read(buffer);
        if (count < 0) {
            if (Files.exists(file) && Files.size(file) < position) {
                throw new IOException("it was emptied or replaced after byte " + position + "; watch it anew");
            }
            LockSupport.parkNanos(WAIT);
            count = Math.max(0, in.read(buffer));
        }
        position += count;
        return Arrays.copyOf(buffer, count);
    }

    @Override
    public boolean hasWriter() {
        if (writer != null && !writes(writer)) {
            writer = null;
        }
        if (writer == null && System.nanoTime() - searchedAt >= BETWEEN_SEARCHES) {
            writer = entries(Path.of("/proc"), "[0-9]*").stream()
                    .flatMap(process -> entries(process.resolve("fd"), "*").stream())
                    .filter(this::writes)
                    .findFirst()
                    .orElse(null);
            searchedAt = System.nanoTime();
        }
        return writer != null;
    }

    private static List<Path> entries(Path directory, String glob) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory, glob)) {
            stream.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            // The process has ended, or is another user's.
        }
        return entries;
    }

    private boolean writes(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).equals(file)
                    && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                            .contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
