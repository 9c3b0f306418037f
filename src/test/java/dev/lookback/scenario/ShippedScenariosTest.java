package dev.lookback.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The SS7 traces come from scripts/samples/ss7-quad, whose timers and faults are the expected values here. */
class ShippedScenariosTest {
    private static final String QUAD = "scenarios/ss7-quad";

    private static Run quad(String east, String... more) {
        return Run.check("--merge", QUAD + "/" + east, QUAD + "/west.pcap", "--scenario", QUAD + ".xml", List.of(more));
    }

    @Test
    void theDirectoryIsASuiteWithOneLineATest() {
        Run run = Run.of("check", "--scenario", "scenarios");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().filter(line -> line.matches("PASS +(e2|ss7|wimax)\\..*")))
                .hasSize(3);
        assertThat(Run.of("lint", "scenarios").status()).isZero();
    }

    @Test
    void theObservedTimersAreThoseThatMadeTheTrace() {
        Run run = quad("east.pcap");
        Map<String, Double> means = new HashMap<>();
        run.trace().at("/scenario/timers").forEach(timer -> {
            means.put(
                    timer.get("node").asText() + " " + timer.get("timer").asText(),
                    timer.at("/first/mean").asDouble());
            assertThat(timer.get("claimed").asDouble()).isEqualTo(30);
        });
        assertThat(run.status()).isZero();
        assertThat(means).isEqualTo(Map.of("STP_A T11", 30.25, "STP_C T10", 30.5, "STP_D T10", 31.0));
    }

    @Test
    void anUnmonitoredLinkLeavesItOpen() {
        Run run = quad("east-partial.pcap", "--network", QUAD + "/network-partial.xml");
        assertThat(run.status()).isEqualTo(3);
        assertThat(MatchingTest.divergences(run))
                .isNotEmpty()
                .allMatch(line -> line.matches("hidden STP_[AD] → STP_[AD] .*"));
    }

    @Test
    void eachWrongMessageIsPinpointed() {
        Run run = quad("east-faulty.pcap");
        assertThat(run.status()).isEqualTo(1);
        assertThat(MatchingTest.divergences(run))
                .map(line -> line.replaceFirst(" where.*", ""))
                .containsExactly(
                        "missing STP_A → SCP  TFP",
                        "unexpected STP_A → SCP  TFR",
                        "missing STP_A → SSP_2  TFR",
                        "unexpected STP_A → SSP_2  TFA",
                        "missing STP_A → STP_B  TFR",
                        "unexpected STP_A → STP_B  TFP",
                        "missing STP_A → SCP  TFP",
                        "unexpected STP_A → SCP  TFA");
        assertThat(run.trace().at("/scenario/severity").asDouble()).isEqualTo((2 * 4 + 4) / 80.0);
    }

    @Test
    void anEntryThatOutlastsItsGuardTimerIsLate() {
        Run run = Run.check("--scenario", "scenarios/wimax-entry.xml", "--param", "guard=100ms");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.trace().at("/scenario/late").asInt()).isEqualTo(4);
    }

    @Test
    void invariantsRunInTheSamePass() {
        Run run = Run.check("--scenario", "scenarios/e2-subscription.xml", "-i", "e2ap");
        assertThat(run.trace().at("/scenario/verdict").asText()).isEqualTo("pass");
        assertThat(run.trace().get("invariants").findValuesAsText("verdict")).contains("pass");
    }
}
