package dev.lookback.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.support.BadInputException;
import dev.lookback.support.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The decoded text of a file. A {@link Location} is an offset into it. The name of a bundled file is its path in the jar. */
public record SourceFile(String name, String text, boolean bundled) {
    private static final int LARGEST = 16 << 20;
    private static final Pattern DECLARED_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    public SourceFile(String name, String text) {
        this(name, text, false);
    }

    public static SourceFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        } catch (IOException e) {
            throw BadInputException.of(file.toString(), e);
        }
    }

    public static SourceFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new BadInputException(name + ": larger than 16 MB; is this a trace, given in place of a rule file?");
        }
        TextEncoding encoding = TextEncoding.of(bytes);
        boolean marked = encoding.markLength() > 0 || !encoding.charset().equals(UTF_8);
        Charset charset = marked ? encoding.charset() : declaredCharset(name, bytes);
        int skip = Math.min(encoding.markLength(), bytes.length);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes, skip, bytes.length - skip), text, true);
        SourceFile document = new SourceFile(name, withPlainLineEnds(text.flip().toString()));
        if (result.isError()) {
            throw new Location(document, document.text.length())
                    .error(
                            "the bytes here are not valid " + charset.name(),
                            "save the file as UTF-8, or name its code page in its first line: "
                                    + "<?xml version=\"1.0\" encoding=\"windows-1252\"?>");
        }
        return document;
    }

    static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Charset declaredCharset(String name, byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        // A file that declares UTF-16 and reads as ASCII was converted after it was written.
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    name + ":1:1: unknown encoding '" + declared.group(1) + "'; save the file as UTF-8", e);
        }
    }
}
