package dev.lookback.input.capture;

import static java.util.Objects.requireNonNull;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import dev.lookback.support.BadInputException;
import dev.lookback.support.BlockInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressed formats that traces come in, known by their first bytes. */
enum Compression {
    GZIP("1f8b", Integer.MAX_VALUE),
    ZSTD("28b52ffd", 4096),
    LZ4("04224d18", 4096),
    XZ("fd377a585a00", 4096),
    BZIP2("425a68", 64);

    private static final int XZ_MEMORY_LIMIT_KB = 256 << 10;

    private final String magic;

    /** Some decoders lose what they had decoded when a read fails, so reads stay small. */
    private final int largestRead;

    Compression(String magic, int largestRead) {
        this.magic = magic;
        this.largestRead = largestRead;
    }

    static @Nullable Compression of(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 6));
        for (Compression compression : values()) {
            if (start.startsWith(compression.magic)) {
                return compression;
            }
        }
        // Parallel zstd starts with a skippable frame.
        return start.startsWith("2a4d18", 2) && start.startsWith("5") ? ZSTD : null;
    }

    /** The decompressed stream. Corrupt data gives a {@link DamagedStreamException}, now and on every later read. */
    InputStream open(InputStream compressed) {
        return new BlockInputStream() {
            private @Nullable InputStream plain;
            private @Nullable DamagedStreamException failure;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (failure != null) {
                    throw failure;
                }
                try {
                    plain = plain != null ? plain : Decoders.open(Compression.this, compressed);
                    return plain.read(bytes, offset, Math.min(length, largestRead));
                } catch (BadInputException e) {
                    throw new IOException(e.getMessage(), e);
                } catch (IOException | RuntimeException e) {
                    boolean cut = e instanceof EOFException
                            || String.valueOf(e.getMessage()).matches("(?i).*(truncated|premature|unexpected end).*");
                    String how = cut ? "is cut short" : "cannot be read (" + e.getMessage() + ")";
                    failure = new DamagedStreamException(
                            "the " + name().toLowerCase(Locale.ROOT) + " data " + how, !cut, e);
                    throw failure;
                }
            }

            @Override
            public void close() throws IOException {
                (plain != null ? plain : compressed).close();
            }
        };
    }

    /** A class of its own, so that the libraries are loaded only for a compressed trace. */
    private static final class Decoders {
        static InputStream open(Compression compression, InputStream compressed) throws IOException {
            InputStream in = new BufferedInputStream(compressed, 1 << 16) {
                /** GZIPInputStream looks for a further member only if this is positive, which a pipe may not say. */
                @Override
                public synchronized int available() {
                    return 1;
                }
            };
            return switch (compression) {
                case GZIP -> new GZIPInputStream(in, 1 << 16);
                case ZSTD -> zstd(in);
                case LZ4 -> new FramedLZ4CompressorInputStream(in, true);
                case XZ -> new XZInputStream(in, XZ_MEMORY_LIMIT_KB);
                case BZIP2 -> new BZip2CompressorInputStream(in, true);
            };
        }

        /** Its native library is unpacked into a folder, which must be writable and allow programs to run. */
        private static InputStream zstd(InputStream in) throws IOException {
            String temporary = System.getProperty("ZstdTempFolder", System.getProperty("java.io.tmpdir"));
            String home = System.getProperty("user.home");
            LinkageError problem = null;
            for (String folder : List.of(temporary, home + File.separator + ".cache", home)) {
                try {
                    Native.load(new File(folder));
                    return new ZstdInputStreamNoFinalizer(in);
                } catch (LinkageError e) {
                    problem = problem != null ? problem : e;
                }
            }
            throw new BadInputException(
                    "the zstd library cannot be unpacked and loaded in " + temporary + "; name a writable folder"
                            + " (JAVA_OPTS=-Djava.io.tmpdir=DIR), or unpack the file with 'zstd -d'",
                    requireNonNull(problem));
        }
    }
}
