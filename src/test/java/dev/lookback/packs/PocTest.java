package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PocTest {
    private static final List<String> SETTINGS =
            List.of("--iut", "127.0.0.10", "--param", "conference=sip:conference@poc.example.com");

    @ParameterizedTest
    @ValueSource(strings = {"pcap", "pdml"})
    void allSixPassAmidPresenceTraffic(String format) {
        Run run = Run.check(
                "sample-traces/poc-session." + format, "-i", "poc", "--only", "poc-?", SETTINGS, "--from-start");

        // Two users are invited, ring and accept; the inviter hears one Ringing, gets one OK and acknowledges it.
        assertThat(run.counts().values()).containsExactly("2/0/0", "2/0/0", "1/0/0", "1/0/0", "2/0/0", "1/0/0");
    }

    @Test
    void onlyTheInvitationOfAStrangerFails() {
        assertThat(Run.check("sample-traces/poc-faulty.pcap", "-i", "poc", SETTINGS)
                        .failures())
                .containsExactly("poc-1@11");
    }

    @Test
    void aCaptureAndItsPdmlGiveTheSameMessages() {
        assertThat(Run.events("sample-traces/poc-session.pdml"))
                .hasSize(35)
                .isEqualTo(Run.events("sample-traces/poc-session.pcap"));
    }
}
