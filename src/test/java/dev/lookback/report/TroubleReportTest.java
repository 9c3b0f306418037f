package dev.lookback.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rejection breaks no rule, but every report tells of it. */
class TroubleReportTest {
    @TempDir
    Path folder;

    /** A REGISTER for each status, a second apart. */
    private Path registrations(String name, String... statuses) throws IOException {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i < statuses.length; i++) {
            Sent options = Sent.request(1000L * i, "10.0.0.7", "10.0.0.1", "r" + i);
            Sent request = options.withText(
                    options.latin1().replace("OPTIONS sip:b@", "OPTIONS sip:").replace("OPTIONS", "REGISTER"));
            Sent answer = request.answer(1000L * i + 5);
            messages.add(request);
            messages.add(answer.withText(answer.latin1().replace("200 OK", statuses[i])));
        }
        return Files.write(folder.resolve(name), Capture.udp(messages).pcap());
    }

    @Test
    void troubleComesFirstAndTheLastLineMentionsIt() throws IOException {
        Run run = Run.of(
                "check",
                registrations("a.pcap", "200 OK", "403 Forbidden", "403 Forbidden", "404 Not Found"),
                "--max-findings",
                1);
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().skip(2).findFirst()).contains("TROUBLE  sip Registration  3 of 4 rejected");
        assertThat(run.out())
                .containsSubsequence("frame 4 ", "2 times from 10.0.0.1, first in frame 4", "frame 8 ", "\nPASS  sip.")
                .endsWith(" passed; 3 of 4 registrations were rejected\n");
    }

    @Test
    void troubleFailsOnlyIfAsked() throws IOException {
        Path trace = registrations("a.pcap", "403 Forbidden");
        Run run = Run.of("check", trace, "--fail-on", "trouble");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).endsWith("was rejected; it counts as FAIL with --fail-on trouble\n");
        assertThat(Run.of("check", trace, "--format", "junit").out())
                .contains("name=\"trouble: sip Registration\"", "403")
                .doesNotContain("<failure");
        assertThat(Run.of("check", trace, "--format", "junit", "--fail-on", "trouble")
                        .out())
                .containsPattern("<failure [^>]*type=\"trouble\"");
    }

    @Test
    void troubleThatTheBaselineHasDoesNotFail() throws IOException {
        Path baseline = folder.resolve("before.json");
        Run.of("check", registrations("a.pcap", "403 Forbidden", "200 OK"), "--report", baseline);
        List<Object> options = List.of("--baseline", baseline, "--fail-on", "trouble");
        assertThat(Run.of("check", registrations("a.pcap", "200 OK", "403 Forbidden"), options)
                        .status())
                .isZero();
        assertThat(Run.of("check", registrations("a.pcap", "403 Forbidden", "403 Forbidden"), options)
                        .status())
                .isZero();
        Path other = registrations("a.pcap", "404 Not Found");
        assertThat(Run.of("check", other, options).status()).isEqualTo(1);
        assertThat(Run.of("check", other, "--baseline", baseline).status()).isZero();
    }

    @Test
    void aBatchSumsTroubleByCause() throws IOException {
        Run run = Run.of(
                "check",
                registrations("a.pcap", "200 OK"),
                registrations("b.pcap", "403 Forbidden"),
                registrations("c.pcap", "403 Forbidden", "403 Forbidden"));
        assertThat(run.out())
                .containsSubsequence("c.pcap: ", "b.pcap: ", "a.pcap: ")
                .containsPattern("sip Registration +3 +2  rejected: .*403")
                .endsWith("; 2 had rejected or unanswered attempts\n");
    }
}
