package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.verdict.RunSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters, and what a report says of how it was made. */
class SetupTest {
    private static final String CALL = "sample-traces/sip-call.pcap";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "junit", "html"})
    void everyFormatNamesWhatWasSkippedAndSet(String format) {
        List<String> check = List.of(
                "check",
                "sample-traces/sip-faulty.pcap",
                "--format",
                format,
                "-i",
                "sip",
                "--skip",
                "sip.ack-follows-f*",
                "--param",
                "sip.timeout=8s");
        String report = Run.of(check).out();
        assertThat(report.replace("&#x3D;", "="))
                .contains(RunSetup.thisVersion(), "sip.ack-follows-final", "--param sip.timeout=8s");
        assertThat(Run.of(check, "--jobs", 1, "--report", folder.resolve("r.txt"))
                        .out())
                .isEqualTo(report);
    }

    @Test
    void theLastLineCountsSkippedInvariants() {
        assertThat(Run.of("check", CALL, "-i", "sip", "--skip", "sip.well-formed", "-q")
                        .out())
                .endsWith("; 1 invariant skipped\n");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            wait=0.1s,              fail fail
            one.wait=0.1s,          fail pass
            two.wait=1s wait=0.1s,  fail pass
            """)
    void aParameterWithAPacksNameSetsOnlyThatPacks(String parameters, String verdicts) throws IOException {
        for (String pack : List.of("one", "two")) {
            Pings.write(folder.resolve("rules/" + pack + ".xml"), """
                    <invariants protocol="demo"><param name="wait" default="1s"/>
                      <invariant id="%s"><when message="Pong"/><preceded-by message="Ping" within="$wait"/></invariant>
                    </invariants>""".formatted(pack));
        }
        Run run = Run.check(
                Pings.trace(folder.resolve("t.jsonl"), "Ping Pong"),
                "-i",
                folder.resolve("rules"),
                Stream.of(parameters.split(" ", -1))
                        .map(one -> "--param=" + one)
                        .toList());
        assertThat(run.trace().get("invariants"))
                .map(one -> one.get("verdict").asText())
                .containsExactly(verdicts.split(" ", -1));
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            check sample-traces/sip-call.pcap --param late=1m, timeout=5
            check sample-traces/sip-call.pcap,                 sip.timeout=5
            check --scenario scenarios/wimax-entry.xml,        guard=5
            lint sip,                                          timeout=5
            test sip,                                          timeout=5
            """)
    void aWrongValueGetsOneLine(String command, String parameter) {
        Run run = Run.of(List.of(command.split(" ", -1)), "--param", parameter);
        assertThat(run.err())
                .hasLineCount(1)
                .startsWith("lookback: --param " + parameter + ": '5' is not a duration; write a number and");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aMistakeInAFileIsNotBlamedOnAParameter() {
        Path rules = Scratch.invariant("sip", "<when/><preceded-by within='$wait'/><preceded-by within='5'/>");
        assertThat(Run.of("check", CALL, "-i", rules, "--param", "wait=1s").err())
                .startsWith(rules + ":3:");
    }

    @Test
    void junitGivesEachTraceAClassOfItsOwn() {
        assertThat(Run.of("check", "./" + CALL, "-i", "sip", "--format", "junit")
                        .out())
                .contains("classname=\"sample-traces.sip-call_pcap\"");
    }
}
