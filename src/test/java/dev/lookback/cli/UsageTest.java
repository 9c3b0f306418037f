package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer types first. */
class UsageTest {
    @Test
    void helpIsACommandToo() {
        assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
        assertThat(Run.of("help", "check").out()).startsWith("Usage: lookback check");
    }

    @Test
    void onlyTheCommandThatIsRunIsSetUp() {
        assertThat(Main.parser(StandardStreams.standard(), "check").getSubcommands())
                .containsOnlyKeys("check");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            help chek;                  did you mean 'check'?
            call.pcap --strict;         write 'lookback check call.pcap'
            sample-traces;              write 'lookback check sample-traces'
            check t.pcap --param x;     Value for option '--param'
            check t.pcap --format jsno; did you mean 'json'?
            check t.pcap --fail-on all; choose from critical, major, minor, trouble
            check t.pcap --fail-on critical,trouble; give the option once for each value
            check t.pcap --max-findings all;         give a whole number
            check t.pcap --only ack-follows-final;   did you mean 'sip.ack-follows-final'?
            generate -o - --fault lost; --fault-rate 0.1
            """)
    void aMistakeIsRefusedWithItsCure(String command, String complaint) {
        Run run = Run.of((Object[]) command.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }

    @Test
    void aSelectionOfNothingSaysWhatTheTraceHas() {
        Run run = Run.of("events", "sample-traces/sip-call.pcap", "--protocol", "gtpv2");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no message is selected", "(sip 13)");
        assertThat(Run.of("events", "sample-traces/sip-call.pcap", "--protocol", "sip")
                        .err())
                .isEmpty();
    }
}
