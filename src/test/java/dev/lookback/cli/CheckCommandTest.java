package dev.lookback.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String GOOD = "sample-traces/sip-call.pcap";
    private static final String FAULTY = "sample-traces/sip-faulty.pcap";

    private static Path log(String... namesAtSeconds) {
        return Scratch.file(
                "t.jsonl",
                Arrays.stream(namesAtSeconds)
                        .map(entry -> entry.split("@", -1))
                        .map(parts ->
                                "{\"time\": " + parts[1] + ", \"protocol\": \"q\", \"name\": \"" + parts[0] + "\"}\n")
                        .collect(joining()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sip-call.pcap",
                "sip-proxy.pcapng",
                "sip-tcp.pcap",
                "sip-media.pcap",
                "sip-phones.pcap",
                "poc-session.pcap",
                "poc-session.pdml",
                "sip-generated.pcap"
            })
    void realCallsPassEvenWithEveryWindowClosed(String sample) {
        Run run = Run.check("sample-traces/" + sample, "--from-start", "--to-end", "--strict");

        assertThat(run.failures()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void eachPlantedFaultFailsOnceWithNoOptions() {
        Run run = Run.check(FAULTY);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.failures())
                .containsExactly(
                        "sip.ack-follows-final@10", "sip.cseq-above-initial@17", "sip.answer-mirrors-offer@21");
    }

    @Test
    void aFailureSaysWhatWasExpectedSeenAndNearest() {
        assertThat(Run.of("check", FAULTY, "--only", "sip.ack-follows-*").out())
                .containsSubsequence(
                        "FAIL  major  sip.ack-follows-final  An ACK acknowledges a final response to its INVITE  (RFC 3261",
                        "\n      3 passed, 1 failed\n      frame 10  ",
                        "127.0.0.11 → 127.0.0.12  ACK\n        expected  a final response to INVITE with Call-ID call-2@example.com, CSeq 11",
                        "\n        nearest   frame 9, 200 OK, has CSeq 10\n        wireshark frame.number in {9, 10}\n");
    }

    @Test
    void jsonHasTheShapeOfTheContract() {
        Run run = Run.check(FAULTY);
        JsonNode finding =
                run.invariant("sip.ack-follows-final").get("findings").get(0);

        assertThat(run.json().get("schema").asInt()).isEqualTo(1);
        assertThat(run.trace().fieldNames())
                .toIterable()
                .contains("file", "verdict", "packets", "messages", "warnings", "error", "invariants");
        assertThat(run.trace().get("error").isNull()).isTrue();
        assertThat(finding.get("reason").asText()).isEqualTo("missing");
        assertThat(finding.get("time").asText()).matches("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{9}Z");
        assertThat(finding.get("key").get("sip.CSeq.seq").toString()).isEqualTo("[11]");
        assertThat(finding.get("related").toString()).isEqualTo("[{\"frame\":9,\"role\":\"nearest\"}]");
        assertThat(run.invariant("sip.refer-has-target").get("reason").asText()).isEqualTo("not-exercised");
    }

    @Test
    void anInconclusiveSaysWhyAndWhatWouldSettleIt() {
        Path rules = Scratch.invariant("q", "<when message=\"A\"/><followed-by message=\"B\" within=\"5s\"/>");

        Run run = Run.of("check", log("A@1", "C@3"), "-i", rules);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("it ends only 2 s after this message").contains("--to-end");
        assertThat(Run.of("check", log("A@1", "C@3"), "-i", rules, "--to-end").status())
                .isEqualTo(1);
        assertThat(Run.of("check", log("A@1", "B@7"), "-i", rules).out())
                .contains("nearest   frame 2, B, came 6 s later");
    }

    @Test
    void strictLetsOneDoubtSpoilAPass() {
        Path rules = Scratch.invariant("q", "<when message=\"A\"/><followed-by message=\"B\"/>");

        assertThat(Run.of("check", log("A@1", "B@2", "A@3"), "-i", rules).status())
                .isZero();
        assertThat(Run.of("check", log("A@1", "B@2", "A@3"), "-i", rules, "--strict")
                        .status())
                .isEqualTo(3);
    }

    @Test
    void findingsAreCappedFailuresFirstButCountsAreWhole() {
        Path rules = Scratch.invariant("q", "<when message=\"A\"/><preceded-by message=\"B\" within=\"2s\"/>");

        Run run = Run.of(
                "check", log("A@1", "A@2", "A@5", "A@6", "A@7"), "-i", rules, "--format", "json", "--max-findings", 2);

        assertThat(run.counts()).containsEntry("x", "0/3/2");
        assertThat(run.invariant("x").get("findings").findValuesAsText("time")).hasSize(2);
        assertThat(run.failures()).containsExactly("x@3", "x@4");
    }

    @Test
    void aTraceWithNoKnownMessageSaysWhatItHeld() {
        byte[] dns = HexFormat.of()
                .parseHex("d4c3b2a102000400" + "0000000000000000" + "ffff000065000000" + "0100000000000000"
                        + "2800000028000000" + "450000280000000040110000" + "0a0000010a000002" + "c000003500140000"
                        + "123401000000000000000000");

        Run run = Run.withInput(dns, "check", "-");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("1 packet: DNS").contains("no message of a known protocol");
    }

    @Test
    void anUnreadableTraceDoesNotStopTheOthers() {
        Run run = Run.check("no-such.pcap", GOOD);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no-such.pcap: no such file");
        assertThat(run.json().get("traces").get(1).get("verdict").asText()).isEqualTo("pass");
    }

    @Test
    void aReportIsWrittenBesideTheOutputButNeverOverAnInput(@TempDir Path folder) throws IOException {
        Path rules = Scratch.invariant("sip", "<when/><require>Call-ID</require>");
        Path trace = Files.copy(log("A@1"), folder.resolve("log.json"));

        assertThat(Run.of("check", GOOD, "-i", rules, "--report", folder.resolve("r.json"))
                        .out())
                .contains("PASS");
        assertThat(Run.parse(Files.readString(folder.resolve("r.json")))
                        .get("verdict")
                        .asText())
                .isEqualTo("pass");
        assertThat(Run.of("check", trace, "--report", trace).err()).contains("one of the inputs");
    }

    @Test
    void textFromATraceCannotSteerTheTerminal() {
        Path trace = Scratch.file(
                "t.jsonl",
                "{\"time\": 1, \"protocol\": \"q\", \"name\": \"=A\\u001b[2J\", \"fields\": {\"q.x\": \"=1+\\u001b\"}}\n");

        assertThat(Run.of("check", trace, "-i", Scratch.invariant("q", "<when/><require>not q.x</require>"))
                        .out())
                .doesNotContain("\033")
                .contains("\\x1b");
        assertThat(Run.of("events", trace, "--format", "csv", "-e", "q.x").out())
                .contains(",'=A\\x1b[2J,")
                .contains(",'=1+\\x1b\n");
    }

    @Test
    void listedEventsReadBackToTheSameVerdicts() {
        Path lines = Scratch.file(
                "t.jsonl", Run.of("events", FAULTY, "--format", "jsonl").out());

        assertThat(Run.check(lines).counts()).isEqualTo(Run.check(FAULTY).counts());
    }

    @Test
    void oneLineReachesAnotherHeader() {
        Path extension = Scratch.file(
                "p.xml",
                "<protocol extends=\"sip\"><field name=\"sip.Hops\" header=\"max-forwards\" type=\"number\"/></protocol>");

        assertThat(Run.events(GOOD, "--protocol-defs", extension, "-e", "sip.Hops")
                        .get(0)
                        .get("fields")
                        .toString())
                .isEqualTo("{\"sip.Hops\":[70]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "chek x",
                "check x --format yaml",
                "check x --jobs 0",
                "check x --only nothing",
                "check x -i no-such-pack"
            })
    void wrongUsageIsStatusTwo(String line) {
        Run run = Run.of(List.of(line.split(" ", -1)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("lookback: ");
    }
}
