package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DefaultPacksTest {
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-traces"))) {
            return files.filter(file -> file.toString().contains(".pcap"))
                    .sorted()
                    .toList();
        }
    }

    /** Any --only makes it load every pack. */
    @ParameterizedTest
    @MethodSource("samples")
    void loadingOnlyThePacksThatATraceNeedsChangesNothing(Path trace) {
        assertThat(Run.check(trace).out())
                .isEqualTo(Run.check(trace, "--only", "*").out())
                .contains("\"id\"");
    }
}
