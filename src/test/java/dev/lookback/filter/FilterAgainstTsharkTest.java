package dev.lookback.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Filters select the same frames as they do in Wireshark. */
class FilterAgainstTsharkTest {
    private static final String TRACE = "sample-traces/sip-proxy.pcapng";
    private static final List<String> FILTERS = List.of(
            "sip.Method == INVITE or sip.Status-Code ge 400 and sip.CSeq.seq > 1",
            "not sip.Status-Code == 200 && !(sip.CSeq.method eq \"INVITE\")",
            "sip.Status-Code != 200",
            "sip.Via.sent-by.address != \"127.0.0.2\"",
            "sip.Via.sent-by.address !== \"127.0.0.2\" and sip.Via.sent-by.address == \"127.0.0.2\"",
            "sip.Via.sent-by.address === \"127.0.0.11\"",
            "sip.Status-Code in {100, 400..499} or sip.Method in {\"ACK\", \"BYE\"}",
            "sip.Status-Code not in {100..299}",
            "sip.from.addr contains \"alice\" and sip.Method matches \"^(inv|sub)\"",
            "sip.CSeq.seq & 1 and sip.CSeq.seq + 1 == 2",
            "sip.Status-Code >= 0264 and sip.Status-Code < 0xc8",
            "count(sip.Via.branch) == 2 and len(sip.Method) == 3",
            "lower(sip.Method) == \"bye\" or upper(sip.to.user) == \"CAROL\"",
            "ip.src == 127.0.0.8/29 and ip.dst > 127.0.0.1 and udp.port == 5060",
            "sip.Method[0:2] == \"RE\" or sip.Method[-3:] == \"ACK\"",
            "sip.Method > \"PRACK\"",
            "sdp and sip.Max-Forwards * 2 < 140 and frame.number % 2 == 0",
            "sip.from.user == sip.to.user");

    static List<String> filters() {
        return FILTERS;
    }

    @ParameterizedTest
    @MethodSource("filters")
    void selectsWhatWiresharkSelects(String filter) {
        List<String> expected = Tools.text(
                        "tshark", "-n", "-r", TRACE, "-Y", filter, "-T", "fields", "-e", "frame.number")
                .lines()
                .toList();

        assertThat(expected).isNotEmpty();
        assertThat(Run.events(TRACE, "--where", filter).stream()
                        .map(event -> event.get("frame").asText()))
                .containsExactlyElementsOf(expected);
    }
}
