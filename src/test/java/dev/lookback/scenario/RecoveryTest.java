package dev.lookback.scenario;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One lost, added, changed or moved message is one line. */
class RecoveryTest {
    private static final Path CALL = Path.of("sample-traces/sip-call.pcap");

    /** A recorded trace, and its messages as lines of a log that all have one time. */
    private record Recording(Path scenario, List<String> lines) {

        static Recording of(Path trace) {
            List<String> lines = RecordTest.lines(trace).stream()
                    .filter(line -> !line.contains("\"protocol\": \"sctp\""))
                    .map(line -> line.replaceFirst("\"time\": \"[^\"]*\"", "\"time\": 1"))
                    .toList();
            return new Recording(RecordTest.record(trace), lines);
        }

        List<String> divergences(Consumer<List<String>> change) {
            List<String> changed = new ArrayList<>(lines);
            change.accept(changed);
            return MatchingTest.divergences(Run.check(RecordTest.trace(changed), "--scenario", scenario));
        }
    }

    private static void assertEachLossIsOneLine(Recording good, Function<JsonNode, String> line) {
        assertThat(good.divergences(lines -> {})).isEmpty();
        for (int i = 0; i < good.lines().size(); i++) {
            int lost = i;
            JsonNode message = Run.parse(good.lines().get(i));
            assertThat(good.divergences(lines -> lines.remove(lost)))
                    .as("without %s", message)
                    .singleElement()
                    .asString()
                    .startsWith("missing ")
                    .endsWith(line.apply(message));
        }
    }

    @Test
    void removingAnyMessageOfAProxyCallGivesOneMissingLineOnItsOwnHop() {
        assertEachLossIsOneLine(
                Recording.of(CALL),
                message ->
                        message.get("src").asText() + " → " + message.get("dst").asText() + "  "
                                + message.get("name").asText());
    }

    @Test
    void removingAnyMessageOfTwoOverlappingAttachesGivesOneMissingLine(@TempDir Path folder) {
        Path trace = folder.resolve("attach.pcap");
        assertThat(Run.of("generate", "s1ap", "--sessions", 2, "--rate", 1000, "-o", trace)
                        .status())
                .isZero();
        Recording good = Recording.of(trace);
        assertEachLossIsOneLine(good, message -> message.get("name").asText());

        // A frame has NAS inside S1AP, and is still one loss.
        String frame = good.lines().stream()
                        .filter(line -> line.contains("Authentication-Request"))
                        .findFirst()
                        .orElseThrow()
                        .split(",", -1)[0]
                + ",";
        assertThat(good.divergences(lines -> lines.removeIf(line -> line.startsWith(frame))))
                .singleElement()
                .asString()
                .matches("missing .*Downlink-NAS-Transport");
    }

    @Test
    void aMessageThatIsAddedChangedOrMovedIsOneLineToo() {
        Recording call = Recording.of(CALL);
        for (int i = 0; i < call.lines().size(); i++) {
            int at = i;
            String line = call.lines().get(i);
            assertThat(call.divergences(lines ->
                            lines.add(at, line.replace("\"sip.Via.branch\": [\"", "\"sip.Via.branch\": [\"x"))))
                    .as("added before %d", at)
                    .singleElement()
                    .asString()
                    .startsWith("unexpected");
            for (String field : List.of("sip.from.tag", "sip.Via.transport")) {
                assertThat(call.divergences(
                                lines -> lines.set(at, line.replace(field + "\": [\"", field + "\": [\"x"))))
                        .as("%s changed in %d", field, at)
                        .singleElement()
                        .asString()
                        .startsWith("different");
            }
            assertThat(call.divergences(lines -> lines.add((at + 6) % lines.size(), lines.remove(at))))
                    .as("moved from %d", at)
                    .singleElement()
                    .asString()
                    .startsWith("out-of-order");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B C A D | B C A D   | missing A
            A B C D E | A C E     | missing B, missing D
            A B C D E | A D E     | missing B
            A B C D   | A C D B   | out-of-order B
            A B C     | A X C     | missing B, unexpected X
            """)
    void aChainWithoutCorrelationsRecoversToo(String expected, String actual, String lines) {
        String chain = Stream.of(expected.split(" ", -1))
                .map(name -> "<expect message='" + name + "'/>")
                .collect(joining());
        Run run = MatchingTest.match("<in-order>" + chain + "</in-order>", actual.replaceAll("\\w", "$0@1"));
        assertThat(MatchingTest.divergences(run))
                .map(line -> line.replace("a → b  ", ""))
                .containsExactly(lines.split(", ", -1));
    }

    @Test
    void whatAMissingMessageWouldHaveCausedIsMatchedInItsOwnSession() {
        Run run = MatchingTest.match(
                "<expect message='A'><expect message='B' same='n'><expect message='C' same='n'/><expect message='D'/></expect></expect>",
                "A@1:1 C@2:2 C@3:1");
        JsonNode result = run.trace().get("scenario");
        assertThat(result.get("events"))
                .map(event ->
                        event.get("status").asText() + " " + event.path("frame").asInt())
                .containsExactly("matched 1", "missing 0", "matched 3", "unexpected 2");
        assertThat(result.get("not-sought").asInt()).isOne();
    }

    @Test
    void aShortChainDoesNotTakeTheSessionOfALongOneThatLacksAMessage() {
        String link = "<expect message='%s' fields='n=@id'/>";
        String chains = Stream.of("A B C D", "A D")
                .map(names -> Stream.of(names.split(" ", -1))
                        .map(link::formatted)
                        .collect(joining("", "<in-order>", "</in-order>")))
                .collect(joining());
        assertThat(MatchingTest.divergences(MatchingTest.match(chains, "A@1:1 C@2:1 D@3:1 A@4:2 D@5:2")))
                .containsExactly("missing B");
    }

    @Test
    void evidenceShowsTheSessionOfEachDivergence(@TempDir Path folder) throws IOException {
        Recording call = Recording.of(CALL);
        List<String> lines = new ArrayList<>(call.lines());
        lines.remove(1);
        Run.of("check", RecordTest.trace(lines), "--scenario", call.scenario(), "--evidence", folder);
        assertThat(Files.readAllLines(folder.resolve("run-sip-call-frame1.jsonl")))
                .hasSize(12)
                .first()
                .asString()
                .contains("FAIL sip-call", "missing: Trying from 127.0.0.2 to 127.0.0.11");
        assertThat(Run.of("check", CALL, "--scenario", call.scenario(), "--evidence", folder)
                        .err())
                .contains("--evidence: no file was written");
    }
}
