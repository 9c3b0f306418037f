package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Without {@code --protocol}, an alias that several protocols have is each message's own field. */
class SharedAliasTest {
    /** An Echo of GTPv1 and of GTPv2, and a Heartbeat of PFCP, with the sequence numbers 7, 7 and 8. */
    private static Path heartbeats() {
        return Capture.udp(List.of(
                        sent(0, 2123, "320100040000000000070000"),
                        sent(1, 2123, "40010009000007000300010001"),
                        sent(2, 8805, "2001000c0000080000600004e0000000")))
                .file();
    }

    private static Sent sent(int millisecond, int port, String hex) {
        return new Sent(Sent.at(millisecond), "10.0.0.1", port, "10.0.0.2", port, "").withBytes(Wire.hex(hex));
    }

    private static List<String> protocols(String filter) {
        return Run.events(heartbeats(), "--where", filter).stream()
                .map(message -> message.get("protocol").asText())
                .toList();
    }

    @Test
    void aFilterMatchesInEachProtocol() {
        assertThat(protocols("Seq == 7")).containsExactly("gtp", "gtpv2");
        assertThat(protocols("not Seq == 7")).containsExactly("pfcp");
        assertThat(protocols("gtpv2 and Seq == 7")).containsExactly("gtpv2");
    }

    @Test
    void aColumnHasTheValueOfEachProtocol() {
        assertThat(Run.events(heartbeats(), "-e", "Seq"))
                .map(message -> message.get("fields").get("Seq").get(0).asInt())
                .containsExactly(7, 7, 8);
    }

    @Test
    void aFilterThatSuitsNoProtocolIsAnError() {
        Run run = Run.of("events", heartbeats(), "--where", "Seq == seven");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("seven");
    }
}
