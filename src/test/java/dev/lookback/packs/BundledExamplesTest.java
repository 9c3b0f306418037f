package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.XmlElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled invariant cites its source, and has an example that passes it and one that fails it. */
class BundledExamplesTest {
    static List<String> packs() {
        return BundledFolder.INVARIANTS.names();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void examplesHold(String pack) {
        Run run = Run.of("test", pack);

        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyInvariantHasBothKindsOfExample(String pack) {
        for (XmlElement invariant :
                InvariantFile.parse(BundledFolder.INVARIANTS.read(pack)).children("invariant")) {
            assertThat(invariant.string("source", ""))
                    .as(invariant.string("id", ""))
                    .isNotEmpty();
            assertThat(invariant.children("example").stream().map(example -> example.string("verdict", "")))
                    .as(invariant.string("id", ""))
                    .contains("pass", "fail");
        }
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyInvariantStatesItsSeverity(String pack) {
        assertThat(InvariantFile.parse(BundledFolder.INVARIANTS.read(pack)).children("invariant"))
                .isNotEmpty()
                .allSatisfy(invariant -> assertThat(invariant.string("severity", ""))
                        .as(invariant.string("id", ""))
                        .isIn("critical", "major", "minor"));
    }

    @Test
    void anExampleThatDoesNotHoldIsReportedWithItsPlace() {
        Path rules = Scratch.invariant("sip", """
                <when message="ACK"/><preceded-by message="2xx" same="Call-ID"/>
                <example verdict="pass">a > b ACK Call-ID=c</example>
                <example verdict="fail">
                  ! b > a OK Call-ID=c
                  a > b ACK Call-ID=d
                </example>""");

        Run run = Run.of("test", rules);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(rules + ":4:1: x: the example says pass, but the verdict is fail")
                .contains(":5:1: x: the example marks messages [1] as failing, but [2] fail");
    }
}
