package dev.lookback.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lookback.support.Times;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class DelayHistogramTest {
    @Property(seed = "7", tries = 200)
    void agreesWithSortingTheDelays(
            @ForAll @Size(min = 1, max = 300) List<@LongRange(max = Times.LATEST) Long> drawn,
            @ForAll @IntRange(max = 55) int scale) {
        List<Long> sorted = drawn.stream().map(delay -> delay >> scale).sorted().toList();
        DelayHistogram histogram = new DelayHistogram();
        drawn.forEach(delay -> histogram.add(delay >> scale));
        DelaySummary delays = histogram.summary();

        assertThat(List.of(delays.min(), delays.max())).containsExactly(sorted.get(0), sorted.get(sorted.size() - 1));
        Map.of(50, delays.p50(), 90, delays.p90(), 99, delays.p99()).forEach((percent, estimate) -> {
            long exact = sorted.get((int) Math.ceil(sorted.size() * percent / 100.0) - 1);
            assertThat(estimate).isCloseTo(exact, within(Math.max(1000, exact / 32)));
        });
        assertThat(delays.bins())
                .hasSizeLessThanOrEqualTo(24)
                .allSatisfy(bin -> assertThat(bin.count())
                        .isEqualTo(sorted.stream()
                                .filter(delay -> delay >= bin.from() && delay < bin.until())
                                .count()));
        assertThat(delays.bins().stream().mapToLong(DelaySummary.Bin::count).sum())
                .isEqualTo(sorted.size());
    }
}
