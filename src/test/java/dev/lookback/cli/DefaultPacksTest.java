package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void aBatchChecksTheLayersThatOnlyCarryMessages(@TempDir Path folder) {
        Tools.need("tshark");
        Path trace = folder.resolve("data-only.pcap");
        Tools.text("tshark", "-r", "sample-traces/tcap-dialogues.pcap", "-Y", "tcap", "-F", "pcap", "-w", trace);
        Run batch = Run.check(trace, "sample-traces/sip-call.pcap");
        assertThat(batch.json().at("/traces/0")).isEqualTo(Run.check(trace).trace());
        assertThat(batch.out()).contains("ss7.m3ua.well-formed", "ss7.sccp.well-formed");
    }
}
