package dev.lookback.input;

import dev.lookback.input.capture.PacketReader;
import dev.lookback.support.BadInputException;
import dev.lookback.support.FileStamps;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something that a trace is read from. */
public interface TraceInput {
    /** What reports call it. */
    String name();

    InputStream open() throws IOException;

    /** Whether it can be opened more than once, as a pipe cannot. */
    default boolean isRepeatable() {
        return true;
    }

    /** The local file that it is, if it is one. */
    default @Nullable Path path() {
        return null;
    }

    /** A text that is the same only as long as the content is. */
    default String stamp() {
        Path file = path();
        return file == null ? FileStamps.unique() : FileStamps.of(file);
    }

    static TraceInput of(Path file) {
        return new LocalFile(file.toString(), FileNames.asStored(file));
    }

    static TraceInput of(String name, InputStream once) {
        return new Pipe(name, once);
    }

    /** A file, or something with a path such as a named pipe. */
    record LocalFile(String name, Path path) implements TraceInput {

        @Override
        public InputStream open() throws IOException {
            if (Files.isDirectory(path)) {
                throw new BadInputException(path
                        + (Files.isReadable(path)
                                ? ": this is a directory; name a file in it"
                                : ": permission denied; check who may read this directory"));
            }
            // The channel behind Files.newInputStream fails on a named pipe, and is slower on a file.
            // A File cannot hold a name that is not valid in the locale's encoding.
            return Files.isReadable(path) && !FileNames.isGarbled(path.toString())
                    ? new FileInputStream(path.toFile())
                    : Files.newInputStream(path);
        }

        @Override
        public boolean isRepeatable() {
            return Files.isRegularFile(path) || !Files.exists(path);
        }
    }

    /** What a pipe held, kept so that it can be read again. */
    @SuppressWarnings("ArrayRecordComponent") // Two of these are equal only if they share the array.
    record InMemory(String name, byte[] bytes) implements TraceInput {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }

    /** Standard input, or the like. */
    record Pipe(String name, InputStream stream) implements TraceInput {
        @Override
        public InputStream open() {
            return stream;
        }

        @Override
        public boolean isRepeatable() {
            return false;
        }
    }

    /** A network interface that is being captured. It has packets, but no bytes of a file. */
    record LiveInterface(String name, PacketReader packets) implements TraceInput {
        @Override
        public InputStream open() throws IOException {
            throw new IOException("an interface is not a file");
        }

        @Override
        public boolean isRepeatable() {
            return false;
        }
    }
}
