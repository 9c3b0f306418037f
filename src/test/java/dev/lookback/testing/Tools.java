package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that tests use as oracles and peers. A test skips if one is absent, unless CI forbids that. */
public final class Tools {
    private Tools() {}

    public static boolean has(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    public static void need(String program) {
        need(has(program), "this test needs " + program + ", which is not installed");
    }

    public static void need(boolean condition, String whyNot) {
        assertThat(condition || !Boolean.getBoolean("lookback.skipNothing"))
                .as(whyNot)
                .isTrue();
        Assumptions.assumeTrue(condition, whyNot);
    }

    /** Runs a program that must succeed, and returns its standard output. */
    public static byte[] bytes(Object... command) {
        List<String> words = Run.flatten(Arrays.asList(command)).toList();
        need(
                Files.isExecutable(Path.of(words.get(0))) || has(words.get(0)),
                "this test needs " + words.get(0) + ", which is not installed");
        try {
            Path errors = Files.createTempFile("lookback", ".err");
            Process process =
                    new ProcessBuilder(words).redirectError(errors.toFile()).start();
            process.getOutputStream().close();
            byte[] out = process.getInputStream().readAllBytes();
            int status = process.waitFor();
            String complaint = new String(Files.readAllBytes(errors), UTF_8);
            Files.delete(errors);
            assertThat(status).as(words + ": " + complaint).isZero();
            return out;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(words + " failed", e);
        }
    }

    public static String text(Object... command) {
        return new String(bytes(command), UTF_8);
    }
}
