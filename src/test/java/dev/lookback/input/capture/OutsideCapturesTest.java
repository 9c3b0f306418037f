package dev.lookback.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
class OutsideCapturesTest {
    static Stream<Arguments> everyPacketIsAccountedFor() throws IOException {
        return Files.readAllLines(Outside.path("captures/MANIFEST.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].matches("(formats|pdml|sip)/.*") && row[4].matches("\\d+"))
                .map(row -> Arguments.of(row[0], row[4]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void everyPacketIsAccountedFor(String file, int packets) {
        Run run = Run.check(Outside.path("captures/" + file));

        assertThat(run.trace().get("error").isNull()).as(run.err()).isTrue();
        assertThat(run.trace().get("packets").asInt()).isEqualTo(packets);
    }

    @Test
    void theValidMessagesOfRfc4475AllParse() throws IOException {
        List<Sent> messages = new ArrayList<>();
        for (Path file : Outside.files("captures/rfc4475")) {
            messages.add(
                    Sent.request(messages.size(), "10.0.0.1", "10.0.0.9", "").withBytes(Files.readAllBytes(file)));
        }

        assertThat(Run.events(Capture.udp(messages).file())).hasSize(13).allSatisfy(message -> {
            assertThat(message.get("fields").has("msg.malformed"))
                    .as("%s", message)
                    .isFalse();
            assertThat(message.at("/fields/sip.Call-ID")).hasSize(1);
            assertThat(message.at("/fields/sip.CSeq.seq/0").isNumber()).isTrue();
        });
    }
}
