package dev.lookback.filter;

import static org.assertj.core.api.Assertions.assertThat;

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
            "q.half": 0.5, "q.v6": "2001:db8::1", "q.nested": {"a": [{"b": 1}, {"b": 2}]}, "q.flag": true, "q.pc": 4899""".replace('\n', ' ');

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
}
