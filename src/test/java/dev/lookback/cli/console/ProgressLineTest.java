package dev.lookback.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void tellsRateAndTimeLeft() {
        assertThat(ProgressLine.text(0, 1, 500_000_000, 4_000_000_000L, 10 * Times.SECOND))
                .isEqualTo("12% of 4.0 GB  50.0 MB/s  1:10 left");
        assertThat(ProgressLine.text(3, 40, 2_000_000, 0, 4 * Times.SECOND))
                .isEqualTo("3 of 40 traces  2.0 MB  0.5 MB/s");
    }
}
