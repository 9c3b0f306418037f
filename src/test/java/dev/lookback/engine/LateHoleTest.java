package dev.lookback.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A pipe cannot be read twice, so a hole can reach the engine after messages that are newer. */
class LateHoleTest {
    private static Naive.Msg message(long millis, String name) {
        return new Naive.Msg(millis, name, "a", "b", Map.of(), false);
    }

    @Test
    void itCountsAtOnceInAStepWithAfter() {
        String rule = """
                <invariant id="r"><when message="B"/><preceded-by message="A" after="1s" within="5s"/></invariant>""";
        List<Naive.Msg> messages = List.of(message(0, "C"), message(9800, "A"), message(10_000, "B"));

        var verdicts = EngineRun.check(
                rule, new Naive.Trace(messages, List.of(new Naive.Gap(2, 6000, 7000, "b"))), true, Integer.MAX_VALUE);

        assertThat(verdicts.get(0).others()).isEqualTo(Map.of(3, Naive.V.INCONCLUSIVE));
    }
}
