package dev.lookback.engine.operator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowLengthsTest {
    @Test
    void onlyAWindowFarLongerThanTheOthersIsUnusual() {
        WindowLengths lengths = new WindowLengths();
        for (long nanos = 1; nanos <= 100; nanos++) {
            assertThat(lengths.addAndIsUsual(nanos)).isTrue();
        }

        assertThat(lengths.addAndIsUsual(Long.MAX_VALUE / 8)).isFalse();
        assertThat(lengths.addAndIsUsual(Long.MAX_VALUE / 8)).isFalse();
        assertThat(lengths.addAndIsUsual(100)).isTrue();
    }
}
