package dev.lookback.input.capture;

import dev.lookback.support.TextEncoding;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** The content of a trace, decompressed, with its format told by its first bytes. */
public record TraceStream(TraceFormat format, TextEncoding encoding, InputStream content) implements Closeable {
    private static final int MAGIC_LENGTH = 24;
    /** Enough to get past the declaration, stylesheet line and comments at the top of PDML. */
    private static final int TEXT_HEAD_LENGTH = 8192;

    /** How far into a text the first SIP message may be. */
    private static final int MAX_HEAD_LENGTH = 8 << 20;

    private static final int MAX_LAYERS = 3;

    /** Takes over the stream, and closes it if it holds no trace. */
    public static TraceStream open(String name, InputStream raw) throws IOException {
        InputStream in = raw;
        try {
            byte[] head = read(in, new byte[0], MAGIC_LENGTH);
            Compression compression;
            for (int layers = 0; layers < MAX_LAYERS && (compression = Compression.of(head)) != null; layers++) {
                in = compression.open(replay(head, in));
                head = in.readNBytes(MAGIC_LENGTH);
            }
            if (Compression.of(head) != null) {
                throw new IOException("it is compressed more than " + MAX_LAYERS + " times over; unpack it first");
            }
            // A live capture or log may have nothing more to give yet, so read no more than is needed.
            TraceFormat format = TraceFormat.of(head);
            for (int size = MAGIC_LENGTH; format == null && head.length == size && mayShowMore(head); ) {
                size = Math.min(2 * size, MAX_HEAD_LENGTH);
                head = read(in, head, size);
                format = TraceFormat.of(head);
            }
            format = format != null ? format : TraceFormat.byFirstCharacter(head);
            if (format == null) {
                throw NotATraceException.of(name, Arrays.copyOf(head, Math.min(head.length, TEXT_HEAD_LENGTH)));
            }
            return new TraceStream(format, TextEncoding.of(head), replay(head, in));
        } catch (IOException | NotATraceException e) {
            in.close();
            throw e;
        }
    }

    private static boolean mayShowMore(byte[] head) {
        return head.length < TEXT_HEAD_LENGTH || (head.length < MAX_HEAD_LENGTH && mayBeLog(head));
    }

    /** Any text but markup may be a log. */
    private static boolean mayBeLog(byte[] head) {
        String text = TextEncoding.of(head).decode(Arrays.copyOf(head, TEXT_HEAD_LENGTH));
        return text.indexOf('\0') < 0 && !text.matches("(?s)\\s*<[?!].*");
    }

    private static byte[] read(InputStream in, byte[] before, int total) throws IOException {
        byte[] head = Arrays.copyOf(before, total);
        return Arrays.copyOf(head, before.length + in.readNBytes(head, before.length, total - before.length));
    }

    private static InputStream replay(byte[] head, InputStream rest) throws IOException {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    /** The content as text. */
    public Reader reader() throws IOException {
        return encoding.reader(content);
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
