package dev.lookback.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GTPv1 and GTPv2 have the same port. */
class SharedPortTest {
    @ParameterizedTest
    @CsvSource({"482000, malformed gtpv2", "321000, malformed gtp"})
    void aDatagramThatIsTooShortIsOfTheProtocolThatItResembles(String hex, String fate) {
        Sent sent = new Sent(Sent.START, "10.0.0.1", 2123, "10.0.0.2", 2123, "").withBytes(Wire.hex(hex));
        Run run = Run.check(Capture.udp(List.of(sent)).file());
        JsonNode packets = run.trace().get("health").get("packets");
        assertThat(packets.findValuesAsText("text")).containsExactly(fate);
        assertThat(Twins.holes(run)).containsExactly("undecodable");
    }
}
