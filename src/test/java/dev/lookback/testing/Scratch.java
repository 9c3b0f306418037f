package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small files for a test, into a folder that goes when the JVM ends. */
public final class Scratch {
    private Scratch() {}

    public static Path file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public static Path file(String name, byte[] content) {
        try {
            Path folder = Files.createTempDirectory("lookback");
            folder.toFile().deleteOnExit();
            Path file = Files.write(folder.resolve(name), content);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An invariant file with one invariant, whose id is "x". */
    public static Path invariant(String protocol, String body) {
        return file(
                "rules.xml",
                "<invariants protocol=\"" + protocol + "\">\n<invariant id=\"x\">\n" + body
                        + "\n</invariant>\n</invariants>\n");
    }
}
