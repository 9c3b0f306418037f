package dev.lookback.input.json;

import static dev.lookback.testing.Twins.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLinesTest {
    private static final String CAPTURE = "sample-traces/sip-faulty.pcap";
    private static final String LOG =
            Run.of("events", "--format", "jsonl", CAPTURE).out();

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true", "UTF-32LE, true"})
    void whatEventsWritesIsReadBackInAnyUnicodeEncoding(Charset charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "\r\n" + LOG.replace("\n", "\r\n\r\n");

        assertThat(view(Scratch.file("log", text.getBytes(charset)))).isEqualTo(view(CAPTURE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1750000000.2",
                "\"1750000000.2\"",
                "\"2025-06-15T17:06:40.2+02:00\"",
                "\"2025/06/15 15:06:40,200\"",
                "\"2025-06-15 3:06:40.2 PM UTC\""
            })
    void spellingsOfATime(String time) {
        Path file = Scratch.file("log", "\n{\"time\": " + time + ", \"protocol\": \"x\", \"fields\": {\"x.id\": 7}}");

        assertThat(Run.events(file).get(0))
                .hasToString(
                        "{\"frame\":2,\"time\":\"2025-06-15T15:06:40.200000000Z\",\"protocol\":\"x\",\"name\":\"x\",\"fields\":{\"x.id\":[7]}}");
    }

    static Stream<Arguments> aBadLineIsNamedWithItsCause() {
        String start = "{\"time\": 2, \"protocol\": \"x\", \"a\": ";
        return Stream.of(
                Arguments.of("year first", "{\"time\": \"01/02/2025 10:00\", \"protocol\": \"x\"}"),
                Arguments.of("not milliseconds", "{\"time\": 1750000000200, \"protocol\": \"x\"}"),
                Arguments.of("\"protocol\" is missing", "{\"time\": 2}"),
                Arguments.of("save the file as UTF-8", start + "\"caf\u00e9\"}"),
                Arguments.of("not valid JSON", "{'time': 2}"),
                Arguments.of("'NaN'; each line", start + "NaN}"),
                Arguments.of("limit", start + "[".repeat(101)),
                Arguments.of("limit", start + "[" + "1,".repeat(100_000) + "1]}"),
                Arguments.of("limit", start + "\"" + "a".repeat(5 << 20) + "\"}"));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource
    void aBadLineIsNamedWithItsCause(String cause, String line) {
        Run run = Run.of(
                "events",
                Scratch.file("log", ("{\"time\": 1, \"protocol\": \"x\"}\n" + line + "\n").getBytes(ISO_8859_1)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("log:2: ", cause);
        assertThat(run.out().lines()).hasSize(1);
    }

    @Test
    void aLogThatEndsInALineKeepsWhatWasWhole() {
        Run run = Run.check(Scratch.file("log", LOG.substring(0, LOG.length() - 20)));

        assertThat(run.trace().get("messages").asInt()).isEqualTo(CALLS.size() - 1);
        assertThat(warnings(run)).singleElement().asString().contains("middle of line " + CALLS.size());
    }

    @Test
    void aDefinedProtocolMayBeInCapitals() {
        assertThat(view(Scratch.file("log", LOG.replace("\"protocol\":\"sip\"", "\"protocol\":\"SIP\""))))
                .isEqualTo(view(CAPTURE));
    }

    @Test
    void aTitleIsNamedAsTheCause() {
        assertThat(Run.of("events", Scratch.file("log", "# exported today\n" + LOG))
                        .err())
                .contains("under a title");
    }

    @Test
    void everyLineIsAMessage() {
        assertThat(Run.events(Scratch.file("log", "{\"time\": 1, \"protocol\": \"x\"}\n".repeat(2))))
                .hasSize(2);
    }
}
