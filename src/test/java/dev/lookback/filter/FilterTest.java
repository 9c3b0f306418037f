package dev.lookback.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the language adds to Wireshark's filters, and how values without a declared type are read. */
class FilterTest {
    private static final String FIELDS = """
            "q.list": [3, 1, 2], "q.hex": "0x1F", "q.padded": "007", "q.word": "Hello", "q.digits": "12", "q.big": 18446744073709551615,
            "q.t": ["9.50", "10.5"], "q.ip": ["10.0.0.10", "9.0.0.1"], "q.commas": ["3,1", "2"], "q.u": "é", "q.clock": "12:30:45", "q.mix": [5, "a"], "q.half": 0.5, "q.v6": "2001:db8::1", "q.nested": {"a": [{"b": 1}, {"b": 2}]}, "q.flag": true, "q.pc": 4899""".replace('\n', ' ');

    @Test
    void aCaptureRefusesAFieldOfNasThatIsAskedOfItsCarrier() {
        Run run = Run.of(
                "events",
                "sample-traces/ngap-registration.pcap",
                "--protocol",
                "ngap",
                "--where",
                "nas_5gs.mm.message_type == 0x41");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is a field of nas-5gs messages");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            first(q.list) == 3 and last(q.list) == 2; true
            min(q.list) == 1 and max(q.list) == 3;    true
            q.list == 1 and q.list == 2;              true
            q.list != 1;                              false
            q.list != 4;                              true
            q.absent != 4 or q.absent == 4;           false
            count(q.absent) == 0;                     true
            q.hex == 31;                              true
            q.padded == 7;                            false
            q.padded == "007";                        true
            q.digits gt 9 and q.digits == "12";       true
            q.word == Hello and q.word != hello;      true
            q.word matches "^hel+o$";                 true
            q.big == 0xffffffffffffffff;              true
            q.big - 1 gt 9223372036854775807;         true
            q.half lt 1 and q.half * 2 == 1;          true
            q.v6 == 2001:DB8:0::1;                    true
            q.v6 == 2001:db8::/32;                    true
            q.nested.a.b == 2;                        true
            q.flag == 1;                              true
            q.list / 0 == 0;                          false
            q.list == 1 xor q.word;                   false
            all q.list gt 0;                          true
            (first(q.list) + 1) * 2 == 8;             true
            -first(q.list) == -3;                     true
            first(q.t) lt last(q.t) and max(q.t) == 10.5; true
            q.t == 9.5 and q.t contains "9.50";       true
            q.t == "9.5";                             false
            min(q.ip) == 9.0.0.1 and first(q.ip) gt last(q.ip); true
            q.ip gt ::1;                              false
            max(q.mix) == a and min(q.mix) == 5;      true
            max(q.absent, q.half, q.list) == 3;       true
            first(q.list) / 2 == 1;                   true
            first(q.list) / 2.0 == 1.5;               true
            q.half * 2 / 4 == .25;                    true
            frame.time_epoch / 2 == 0.5;              true
            q.u == "\\303\\251" and q.u == "\\xe9" and q.u == "\\u00e9"; true
            q.word matches "\\bHello\\b";             true
            len(q.clock) == 8 and q.clock[0:2] == 12; true
            q.word[0] == 48 and q.digits[0] == 1;     true
            q.word == 48:65:6c:6c:6f;                 false
            msg.src[0:3] == "10." and ip.src[0:3] == "10."; true
            nth(q.list, 2) == 1 and nth(q.list, 3) == 2; true
            nth(q.list, 4);                           false
            join(without(q.list, 1)) == "3,2" and not without(q.list, reverse(q.list)); true
            not repeated(q.list) and join(repeated(q.list % 2)) == "1"; true
            first(reverse(q.list)) == 2 and nth(reverse(q.list), 3) == 3; true
            join(q.list) == "3,1,2" and join(reverse(q.list)) == "2,1,3"; true
            join(q.list) == join(q.commas);           false
            join(q.absent);                           false
            sum(q.list) == 6 and sum(q.absent) == 0 and sum(q.t) == 20; true
            extract(q.clock, ":(\\d+)$") - 5 == 40;   true
            extract(q.word, "h(.)") == e;             true
            extract(q.word, "(x)|H");                 false
            count(extract(q.ip, "^(9)")) == 1;        true
            number(q.clock) == 12 and number(q.padded) == 7; true
            number(q.word);                           false
            q.u matches r"[\\xe0-ÿ]";                 true
            q.pc + 0 == 2-100-3;                      true
            msg.src == 10.0.0.0/8 and msg.name == A;  true
            """)
    void evaluates(String filter, boolean expected) {
        Path trace = Scratch.file(
                "t.jsonl",
                "{\"time\": 1, \"protocol\": \"q\", \"name\": \"A\", \"src\": \"10.1.2.3\", \"fields\": {" + FIELDS
                        + "}}\n");

        assertThat(Run.events(trace, "--protocol", "q", "--where", filter)).hasSize(expected ? 1 : 0);
    }

    @Test
    void aFilterNestedTooDeeplyIsRefused() {
        Run run = Run.of(
                "events", "sample-traces/sip-call.pcap", "--where", "(".repeat(5000) + "sip.Method" + ")".repeat(5000));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("nested more than 100 deep");
    }

    /** Of the 24 messages with a NAS-PDU, 18 start with the bytes 7e 00, and the ciphered ones with 7e 02. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ngap.NAS_PDU contains "7e00";          18
            ngap.NAS_PDU[0:2] == "7e00";           18
            ngap.NAS_PDU[0:2] == 0x7E00;           18
            ngap.NAS_PDU[0:2] == "7e";             24
            ngap.NAS_PDU[0] in {7d..7f};           24
            number(ngap.NAS_PDU[0:2]) == 32256;    18
            ngap.NAS_PDU matches "^7e00";          18
            string(ngap.NAS_PDU)[1:3] == "e00";    18
            ngap.NAS_PDU matches "^\\\\x7e\\\\x20"; 0
            """)
    void bytesCanAlsoBeWrittenAsHexadecimalText(String filter, int messages) {
        assertThat(Run.events("sample-traces/ngap-registration.pcap", "--where", filter))
                .hasSize(messages);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ngap.NAS_PDU == 7e0;                           not a whole number of bytes
            ngap.NAS_PDU[0:2] == 7e;                       a slice counts bytes
            ngap.NAS_PDU[2-1] == 7e;                       no range of bytes
            ngap.NAS_PDU[0] + 1 == 7f;                     arithmetic needs numbers
            nth(ngap.id, 0);                               counted from 1
            nth(ngap.id);                                  nth(field, 2)
            extract(ngap.id, "1");                         has no group
            sum(sip.Call-ID) > 1;                          write number(sip.Call-ID)
            sctp contains 7e:00;                           whole protocol
            len(ngap) > 1;                                 whole protocol
            ngap.NAS_PDU == 'ab';                          single quotes hold one byte
            ngap.NAS_PDU matches "((a{999}){999}){999}";   over 100000 parts
            """)
    void whatCouldNeverMatchIsRefused(String filter, String complaint) {
        Run run = Run.of("events", "sample-traces/ngap-registration.pcap", "--where", filter);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--where", complaint);
    }

    @Test
    void aRegularExpressionNestedTooDeeplyIsRefused() {
        assertThatThrownBy(() -> new Regex("(".repeat(20_000) + ")".repeat(20_000)))
                .hasMessageContaining("nested more than 1000 deep");
    }

    @Test
    void aLongChainOfOptionalPartsMatchesWithoutOverflowingTheStack() {
        assertThat(new Regex("^((a?){200}){100}b$").isFoundIn("aab")).isTrue();
    }

    @Test
    void aRangeThatTheLibraryCannotFoldIsRefusedUnlessCaseMatters() {
        assertThatThrownBy(() -> new Regex("[\\x{80}-\\x{ffff}]")).hasMessageContaining("start it with (?-i)");
        assertThat(new Regex("(?-i)[\\x{80}-\\x{ffff}]").isFoundIn("é")).isTrue();
        assertThat(new Regex("[\\x00-\\x{10ffff}]").isFoundIn("é")).isTrue();
    }
}
