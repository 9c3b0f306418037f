package dev.lookback.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionTimesTest {
    /** The action must come between the two messages, at 2025-06-15T15:06:40Z and 20 s later. */
    private static Run check(String csv) {
        return MatchingTest.match(
                "<expect message='X'/><action name='go'><expect message='A' within='11s'/></action>",
                "X@1750000000 A@1750000020",
                "--actions",
                Scratch.file("times.csv", csv.replace("\\n", "\n") + "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "15/06/2025 15:06:50,go", "6/15/2025 3:06:50 PM,go", "15.06.2025 15:06:50,5;go", "6/15/25 15:06:50,go",
                "15-Jun-25 15:06:50,go", "June 15, 2025 15:06:50;go", "45823.629745,go", "15/06/2025 17:06:50+02:00,go",
                "Date,Time,Action\\n15/06/2025,15:06:50,go", "01/06/2025 10:00,prepare\\n15/06/2025 15:06:50,go"
            })
    void readsASpreadsheetsDateIfItCanOnlyBeOneDay(String csv) {
        Run run = check(csv);
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void refusesADateThatCouldBeTwoDays() {
        assertThat(check("06/07/2025 15:06:50,go").err())
                .contains("times.csv:1:", "the day or the month may come first", "year first");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-06-15 17:06:50 | all lie 2 h after the trace, which looks like a time-zone slip | add +02:00
            08:06:50            | all lie 7 h before the trace                                   | add -07:00
            15/06/2025 20:36:50 | time-zone slip                                                 | add +05:30
            2025-06-15 15:50:00 | no time in                                                     | the same test
            """)
    void namesTimesThatAreOffTheTrace(String time, String what, String cure) {
        Run run = check(time + ",go");
        assertThat(run.status()).isNotZero();
        assertThat(run.trace().get("warnings").toString()).contains(what, cure);
    }
}
