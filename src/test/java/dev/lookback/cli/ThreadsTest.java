package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    @TempDir
    Path folder;

    /** The trace is longer than the ring of recent messages, so that explanations have only a part of it to go by. */
    @Test
    void aReportIsTheSameWithAnyNumberOfThreads() {
        Path trace = folder.resolve("faulty.pcap");
        Run.of(
                "generate",
                "sip",
                "gtpv2",
                "5gc",
                "--messages=14000",
                "--rate=50",
                "--fault-rate=0.1",
                "--reuse-ids",
                "-o",
                trace);

        Run alone = Run.of("check", trace, "--format=json", "--jobs=1");

        assertThat(alone.failures()).hasSizeGreaterThan(20);
        for (int jobs : new int[] {2, 3, 8}) {
            assertThat(Run.of("check", trace, "--format=json", "--jobs", jobs)).isEqualTo(alone);
        }
    }
}
