package dev.lookback.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeParserTest {
    @Test
    void eachTimeOfASeriesIsReadAsJavaReadsIt() {
        TimeParser times = new TimeParser();
        for (String text : List.of(
                "2025-06-15T15:06:40.25Z",
                "2025-06-15T15:06:40.006198001Z",
                "2025-06-15T15:06:40.7Z",
                "2025-06-15T15:06:40.7+02:00",
                "2025-06-15T15:06:40.001+02:00",
                "2025-06-15T15:06:40.001+01:00",
                "2025-06-15T15:06:41.001+01:00",
                "2025-06-15T15:06:41+01:00")) {
            Instant expected = OffsetDateTime.parse(text).toInstant();
            assertThat(times.parseNext(text))
                    .as(text)
                    .isEqualTo(expected.getEpochSecond() * Times.SECOND + expected.getNano());
        }
        assertThat(times.parseNext("2025-06-15T15:06:41.+01:00")).isEqualTo(-1);
    }
}
