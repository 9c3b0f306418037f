package dev.lookback.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.support.Times;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that SIP writes as text, durations, and the advice where a rule would surprise its author. */
class NumbersInTextTest {
    private static final String CALL = "sample-traces/sip-call.pcap";

    private static Path capture(String headers, String body) {
        String message = "INVITE sip:b@example.com:5070 SIP/2.0\nCall-ID: c\nCSeq: 1 INVITE\n" + headers
                + "Content-Type: application/sdp\n\n" + body;
        String dump = "0000 "
                + HexFormat.ofDelimiter(" ")
                        .formatHex(message.replace("\n", "\r\n").getBytes(UTF_8));
        Path capture = Scratch.file("invite.pcap", "");
        Tools.text("text2pcap", "-q", "-u", "5060,5060", Scratch.file("dump", dump + "\n"), capture);
        return capture;
    }

    @Test
    void aliasesAreNumbersWhileWiresharksNamesStayText() {
        Path invite = capture("""
                Via: SIP/2.0/UDP a:5061;branch=z9hG4bK1
                From: <sip:a@x:5062>;tag=1
                To: <sip:b@x:5063>
                Contact: <sip:a@x:5064;expires=1>;expires=600, <sip:a@y>;q=0.5;expires="30"
                x: 1800;refresher=uac
                Min-SE: 90
                Min-Expires: 060
                Retry-After: 120 (lunch);duration=5
                """, """
                v=0
                o=- 18446744073709551615 2890844527 IN IP4 10.0.0.1
                b=AS:64
                m=audio 49170/2 RTP/AVP 0
                a=maxptime:40
                a=ptime:22.5
                """);

        for (String filter : List.of(
                "Session-Expires + 5 == 1805 and Session-Expires ge Min-SE and Min-Expires == 60 and Retry-After == 120",
                "join(Contact-expires) == \"600,30\" and Contact-port == 5064 and Request-URI-port == 5070",
                "Via-port == 5061 and From-port == 5062 and To-port == 5063 and Media-port == 49170",
                "SDP-session == 0xffffffffffffffff and SDP-version - 1 == 2890844526",
                "Bandwidth == 64 and Ptime === 22.5 and Maxptime == 40",
                "sip.Session-Expires lt \"90\" and sip.Min-Expires == \"060\" and number(sip.Session-Expires) == 1800")) {
            assertThat(Run.events(invite, "--protocol", "sip", "--where", filter))
                    .as(filter)
                    .hasSize(1);
        }
    }

    @Test
    void aValueThatIsNoNumberLeavesTheAliasAbsent() {
        List<JsonNode> events = Run.events(
                capture("Session-Expires: soon\n", "v=0\n"),
                "--where",
                "sip.Session-Expires and not Session-Expires and not msg.malformed");

        assertThat(events).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sip.Session-Expires ge 90;                     write Session-Expires
            90 le sip.Min-SE;                              write Min-SE
            sip.from.user in {100..199};                   write number(sip.from.user)
            CSeq lt sip.to.user;                           write number(sip.to.user)
            sdp.owner.version gt sdp.owner.sessionid;      write SDP-version
            """)
    void orderingTextAgainstANumberDrawsAWarning(String filter, String cure) {
        Path rule = Scratch.invariant("sip", "<when message='INVITE'/><require>" + filter + "</require>");

        for (Run run : List.of(Run.of("lint", rule), Run.of("check", CALL, "-i", rule))) {
            assertThat(run.out() + run.err()).containsOnlyOnce("is text, so").contains(rule + ":", cure);
        }
    }

    @Test
    void theOrderOfTextDrawsNoneWhereItIsMeant() {
        Path rule = Scratch.invariant(
                "sip", "<when/><require>sip.from.user ge \"90\" or sip.Min-SE == 90 or Method lt To</require>");

        Run run = Run.of("lint", rule, "invariants");

        assertThat(run.out() + run.err()).doesNotContain("is text, so", "error:");
    }

    @ParameterizedTest
    @CsvSource({"2min,120000", "2 min,120000", "2m,120000", "30d,2592000000", "1.5 h,5400000", "20ms,20", "3 s,3000"})
    void durationsHaveTheUnitsThatPeopleWrite(String text, long milliseconds) {
        assertThat(Times.duration(text)).isEqualTo(milliseconds * 1_000_000);
    }

    @ParameterizedTest
    @CsvSource({"http2,", "rtp,", "gtpprime,", "dns,", "sipp,sip", "daimeter,diameter", "diamter,diameter"})
    void aProtocolWithNoDefinitionPointsToTshark(String protocol, String slipFor) {
        Run run = Run.of("check", CALL, "-i", Scratch.invariant(protocol, "<when/><require>frame.number</require>"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("add --tshark or give PDML."
                        + (slipFor == null ? "\n" : " Or did you mean '" + slipFor + "'?"));
    }
}
