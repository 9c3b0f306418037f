package dev.lookback.run.batch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lookback.input.TraceFileFinder;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that are only appended. Each is a length, a checksum, a key and its bytes. Whatever follows the last
 * whole record was torn by a crash, and is cut off.
 */
public final class JournalFile implements Closeable {

    private static final int CHECKED_FROM = 8;
    private static final int HEADER = CHECKED_FROM + 16;

    private final FileChannel file;
    private final Map<UUID, Long> earlier = new HashMap<>();
    private long end;

    private JournalFile(FileChannel file) {
        this.file = file;
    }

    /** A journal that is deleted when it is closed or the process ends. */
    static JournalFile temporary() throws IOException {
        return new JournalFile(FileChannel.open(
                Files.createTempFile("lookback", TraceFileFinder.JOURNAL_ENDING), READ, WRITE, DELETE_ON_CLOSE));
    }

    static JournalFile open(Path path) throws IOException {
        Path folder = path.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        JournalFile journal = new JournalFile(FileChannel.open(path, READ, WRITE, CREATE, LinkOption.NOFOLLOW_LINKS));
        try {
            journal.recover();
            return journal;
        } catch (IOException e) {
            journal.close();
            throw e;
        }
    }

    private void recover() throws IOException {
        if (!lock()) {
            throw new IOException("another batch is using it");
        }
        for (ByteBuffer record = record(0); record != null; record = record(end)) {
            earlier.put(new UUID(record.getLong(CHECKED_FROM), record.getLong(CHECKED_FROM + 8)), end);
            end += record.capacity();
        }
        file.truncate(end);
    }

    private boolean lock() throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Where an earlier run left the record with this key; -1 if none did. */
    long find(UUID key) {
        return earlier.getOrDefault(key, -1L);
    }

    /** Returns where the record is. */
    synchronized long append(UUID key, byte[] bytes) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(HEADER + bytes.length);
        record.putInt(bytes.length).putInt(0);
        record.putLong(key.getMostSignificantBits()).putLong(key.getLeastSignificantBits());
        record.put(bytes);
        return append(record.putInt(4, checksum(record)));
    }

    private long append(ByteBuffer record) throws IOException {
        long start = end;
        for (record.rewind(); record.hasRemaining(); ) {
            file.write(record, start + record.position());
        }
        end += record.capacity();
        return start;
    }

    byte[] read(long place) throws IOException {
        ByteBuffer record = whole(place);
        byte[] bytes = new byte[record.capacity() - HEADER];
        record.get(HEADER, bytes);
        return bytes;
    }

    /** Drops every record but those at these places, which are in order, and moves them to the front. */
    void keepOnly(long[] places) throws IOException {
        end = 0;
        for (long place : places) {
            append(whole(place));
        }
        file.truncate(end);
    }

    private ByteBuffer whole(long place) throws IOException {
        ByteBuffer record = record(place);
        if (record == null) {
            throw new IOException("it was changed while in use");
        }
        return record;
    }

    private @Nullable ByteBuffer record(long place) throws IOException {
        long room = file.size() - place - HEADER;
        int length = room < 0 ? -1 : bytes(place, 4).getInt(0);
        if (length < 0 || length > Math.min(room, Integer.MAX_VALUE - 2 * HEADER)) {
            return null;
        }
        ByteBuffer record = bytes(place, HEADER + length);
        return record.getInt(4) == checksum(record) ? record : null;
    }

    private ByteBuffer bytes(long place, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, place + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    private static int checksum(ByteBuffer record) {
        CRC32C crc = new CRC32C();
        crc.update(record.slice(CHECKED_FROM, record.capacity() - CHECKED_FROM));
        return (int) crc.getValue();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
