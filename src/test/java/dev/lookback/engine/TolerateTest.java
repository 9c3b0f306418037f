package dev.lookback.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerateTest {
    private static Path rules(String tolerate) {
        return Scratch.file(
                "r.xml",
                "<invariants protocol='q'><invariant id='x' tolerate='" + tolerate
                        + "'><when/><require>q.n == 1</require></invariant></invariants>");
    }

    private static Path trace(int passing, int failing) {
        String line = "{\"time\": 1, \"protocol\": \"q\", \"fields\": {\"q.n\": %d}}\n";
        return Scratch.file(
                "t.jsonl", line.formatted(1).repeat(passing) + line.formatted(2).repeat(failing));
    }

    @ParameterizedTest
    @CsvSource({"5%, 19, 1, 0", "5%, 18, 1, 1", "0%, 99, 1, 1", "0.1 %, 999, 1, 0", "0.1%, 998, 1, 1", "100%, 0, 3, 3"})
    void itFailsOnlyAboveItsShareAndStillListsItsFindings(String tolerate, int passing, int failing, int status) {
        Run run = Run.check(trace(passing, failing), "-i", rules(tolerate));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.failures()).hasSize(failing);
    }

    @Test
    void everyReportShowsToleratedFailuresWithoutFailing() {
        List<Object> check = List.of("check", trace(39, 1), "-i", rules("5%"));
        assertThat(Run.of(check).out())
                .containsSubsequence(
                        "PASS  x", "39 passed, 1 failed (2.5%; 5% tolerated)", "frame 40", "1 invariant passed");
        assertThat(Run.of(check, trace(1, 0)).out()).contains("frame 40").doesNotContain("failed: x");
        assertThat(Run.of(check, "--format", "junit").out())
                .contains("failures=\"0\"", "frame 40")
                .doesNotContain("<failure");
        assertThat(Run.of(check, "--format", "html").out()).contains("5% tolerated", "frame 40");
        assertThat(Run.of(check, "--format", "json")
                        .invariant("x")
                        .get("tolerate")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void aBaselineKnowsOnlyTheFailuresThatFailedTheInvariant() {
        Path baseline = Scratch.file(
                "b.json", Run.check(trace(38, 2), "-i", rules("5%")).out());
        assertThat(Run.check(trace(97, 3), "-i", rules("5%"), "--baseline", baseline)
                        .status())
                .isZero();
        assertThat(Run.check(trace(1, 1), "-i", rules("5%"), "--baseline", baseline)
                        .status())
                .isEqualTo(1);
    }
}
