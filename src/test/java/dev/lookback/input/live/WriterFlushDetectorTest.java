package dev.lookback.input.live;

import static dev.lookback.support.Times.MILLISECOND;
import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriterFlushDetectorTest {
    private static final long NOW = Sent.START;
    private static final long LATER = NOW + 60 * SECOND;

    private final WriterFlushDetector cadence = new WriterFlushDetector();

    private void arrives(int bytes, long millisecond, long lagMillis) {
        cadence.waited();
        cadence.read(bytes, NOW + millisecond * MILLISECOND);
        cadence.packet(NOW + (millisecond - lagMillis) * MILLISECOND);
    }

    @Test
    void aWriterThatIsPromptAgainAndAgainIsBelievedWithinASecond() {
        arrives(500, 0, 1);
        arrives(400, 200, 2);
        assertThat(cadence.completeUntil(LATER)).isBetween(LATER - SECOND / 2, LATER);
    }

    @Test
    void aWriterThatMayBatchBySecondsIsGivenMoreThanASecond() {
        arrives(500, 0, 1);
        arrives(400, 1000, 1);
        assertThat(cadence.completeUntil(LATER)).isBetween(LATER - 2 * SECOND, LATER - SECOND - 1);
    }

    @Test
    void ourOwnStartAfterTheFileHeaderIsNotTheWritersDelay() {
        cadence.waited();
        cadence.read(24, NOW);
        cadence.read(500, NOW + 2 * SECOND);
        cadence.packet(NOW);
        arrives(400, 2100, 1);
        arrives(400, 2300, 1);
        assertThat(cadence.completeUntil(LATER)).isBetween(LATER - SECOND / 2, LATER);
    }

    @Test
    void aSlowWriterIsGivenMoreThanItEverTook() {
        arrives(500, 0, 3000);
        arrives(400, 200, 1);
        assertThat(cadence.completeUntil(LATER)).isBetween(NOW, LATER - 3 * SECOND - 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {-3_600_000, 10_000, 86_400_000})
    void theSilenceOfAReplaySaysNothing(long lagMillis) {
        arrives(500, 0, lagMillis);
        assertThat(cadence.completeUntil(LATER)).isNegative();
    }

    @ParameterizedTest
    @ValueSource(ints = {3700, 4096, 7900, 8192, 12288, 65536})
    void theSilenceAfterAFullBufferSaysNothing(int bytes) {
        arrives(bytes, 0, 1);
        assertThat(cadence.completeUntil(LATER)).isNegative();
    }
}
