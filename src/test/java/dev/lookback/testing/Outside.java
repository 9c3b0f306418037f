package dev.lookback.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Public captures and reference verdicts, which cannot be part of the project. Tests of them run when the system
 * property {@code lookback.outside} names their folder, and are not there at all otherwise.
 */
public final class Outside {
    /** A condition for {@code @EnabledIfSystemProperty}. */
    public static final String PROPERTY = "lookback.outside";

    private Outside() {}

    public static Path path(String relative) {
        return Path.of(System.getProperty(PROPERTY), relative);
    }

    /** The files in and below a folder, in order. */
    public static List<Path> files(String relative) throws IOException {
        try (Stream<Path> all = Files.walk(path(relative))) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
