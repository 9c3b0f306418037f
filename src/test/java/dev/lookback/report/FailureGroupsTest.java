package dev.lookback.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text report shows each fault once, counts all its repeats, and hides no other fault. */
class FailureGroupsTest {
    private static final String RULES = """
            <invariants protocol="demo">
              <invariant id="sized" severity="minor"><when message="Put"/><require>demo.size lt 10 and demo.key lt 10</require></invariant>
              <invariant id="fits" severity="critical"><when message="Put"/><require>demo.size lt 100</require></invariant>
              <invariant id="coloured"><when message="Put"/><require>demo.colour == 1</require></invariant>
            </invariants>
            """;

    @TempDir
    Path folder;

    private final StringBuilder messages = new StringBuilder();
    private int time;

    private void put(String sender, int size, int key, int colour) {
        messages.append("""
                {"time": %d, "protocol": "demo", "name": "Put", "src": "%s", "dst": "10.9.9.9", \
                "fields": {"demo.size": %d, "demo.key": %d, "demo.colour": %d}}
                """.formatted(++time, sender, size, key, colour));
    }

    private Run check(Object... options) throws IOException {
        return Run.of(
                "check",
                Pings.write(folder.resolve("t.jsonl"), messages.toString()),
                "-i",
                Pings.write(folder.resolve("r.xml"), RULES),
                List.of(options));
    }

    @Test
    void repeatsAreCountedBySenderAndCauseBeyondTheListedFindings() throws IOException {
        put("10.0.0.1", 10, 1, 1);
        for (int i = 0; i < 412; i++) {
            put("10.0.0.7", 11 + i % 50, 1, 1);
        }
        put("10.0.0.7", 1, 77, 1);
        assertThat(check().out())
                .containsSubsequence(
                        "0 passed, 414 failed",
                        "frame 1 ",
                        "demo.size 10",
                        "412 times from 10.0.0.7, first in frame 2, then 3, 4, 5, …\n",
                        "once from 10.0.0.1, in frame 1\n",
                        "frame 414 ",
                        "demo.key 77")
                .doesNotContain("frame 3 ", " more;");
    }

    @Test
    void countsStillAddUpWithMoreSendersThanAreKept() throws IOException {
        for (int i = 0; i < 3000; i++) {
            put("10.1." + i % 1500 / 250 + "." + i % 250, 10, 1, 1);
        }
        assertThat(check().out())
                .containsSubsequence(
                        "2 times from 10.1.0.0, first in frame 1, then 1501\n", "2994 times from other senders");
    }

    @Test
    void oneFaultIsShownOnceUnderTheWorstInvariantAndASecondFaultByItself() throws IOException {
        put("10.0.0.1", 500, 1, 2);
        put("10.0.0.1", 600, 1, 1);
        assertThat(check().out())
                .containsSubsequence(
                        "FAIL  critical  fits",
                        "also      fails sized\n",
                        "FAIL  major  coloured",
                        "3 invariants failed")
                .doesNotContain("FAIL  minor  sized");
        assertThat(check("--verbose").out()).contains("FAIL  minor  sized");
        assertThat(check("--format", "json").failures())
                .containsExactly("sized@1", "sized@2", "fits@1", "fits@2", "coloured@1");
    }

    @Test
    void anInvariantThatSeesMoreOfTheMessageIsNotFolded() throws IOException {
        put("10.0.0.1", 500, 77, 1);
        assertThat(check().out()).contains("FAIL  minor  sized", "demo.key 77").doesNotContain("also");
    }

    @Test
    void anInvariantThatFailsOnOtherMessagesTooIsNotFolded() throws IOException {
        put("10.0.0.1", 500, 1, 1);
        put("10.0.0.2", 50, 1, 1);
        assertThat(check().out()).contains("FAIL  minor  sized", "once from 10.0.0.2, in frame 2");
    }
}
