package dev.lookback.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The encoding of a text file as its first bytes show it, and the length of its byte-order mark. */
public record TextEncoding(Charset charset, int markLength) {

    /** UTF-16 or UTF-32 with or without a mark; anything else is taken for UTF-8. */
    public static TextEncoding of(byte[] head) {
        int start = head.length < 4 ? Bytes.i32(Arrays.copyOf(head, 4), 0) | 0x0101 : Bytes.i32(head, 0);
        if (start == 0xfffe0000 || start == 0xfeff) {
            return new TextEncoding(Charset.forName(start == 0xfeff ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start >>> 16 == 0xfffe || start >>> 16 == 0xfeff) {
            return new TextEncoding(start >>> 16 == 0xfeff ? UTF_16BE : UTF_16LE, 2);
        }
        if (head.length >= 4 && (start & 0x00ff00ff) == 0 && head[0] != 0) {
            return new TextEncoding(UTF_16LE, 0);
        }
        if (head.length >= 4 && (start & 0xff00ff00) == 0 && head[1] != 0) {
            return new TextEncoding(UTF_16BE, 0);
        }
        return new TextEncoding(UTF_8, start >>> 8 == 0xefbbbf ? 3 : 0);
    }

    /** Decodes bytes that start with the mark, if there is one. What is invalid becomes U+FFFD. */
    public String decode(byte[] bytes) {
        int skip = Math.min(markLength, bytes.length);
        return new String(bytes, skip, bytes.length - skip, charset);
    }

    /** Decodes a stream that starts with the mark, if there is one. What is invalid becomes U+FFFD. */
    public Reader reader(InputStream in) throws IOException {
        in.readNBytes(markLength);
        return new InputStreamReader(in, charset);
    }
}
