package dev.lookback.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random invariants over random traces with holes and truncated messages. */
class DamagedTracePropertiesTest {
    private static List<Naive.Rule> rules(RandomRules random) {
        return Stream.generate(() -> random.rule(2)).limit(25).toList();
    }

    @Property(tries = 150, seed = "7")
    void everyOccurrenceGetsTheLiteralVerdict(@ForAll long seed, @ForAll boolean atRest) {
        RandomRules random = new RandomRules(new Random(seed));
        Naive.Trace trace = random.damage(random.trace(50, 3)).trace();
        List<Naive.Rule> rules = rules(random);
        List<EngineRun.Verdicts> actual = EngineRun.check(
                rules, trace, atRest, List.of(0, 2, 1000).get(random.random().nextInt(3)));
        for (int i = 0; i < rules.size(); i++) {
            assertThat(actual.get(i))
                    .as(RandomRules.xml("r", rules.get(i)))
                    .isEqualTo(EngineRun.Verdicts.of(new Naive(trace, atRest).verdicts(rules.get(i))));
        }
    }

    /** The property above makes the engine equal to the literal reading, so it is enough to try that. */
    @Property(tries = 300, seed = "8")
    void damageNeverTurnsPassIntoFailNorFailIntoPass(@ForAll long seed, @ForAll boolean atRest) {
        RandomRules random = new RandomRules(new Random(seed));
        List<Naive.Msg> whole = random.trace(40, 3);
        RandomRules.Damaged damaged = random.damage(whole);
        for (Naive.Rule rule : rules(random)) {
            Map<Integer, Naive.V> truth = new Naive(new Naive.Trace(whole, List.of()), atRest).verdicts(rule);
            new Naive(damaged.trace(), atRest).verdicts(rule).forEach((frame, verdict) -> {
                if (verdict != Naive.V.INCONCLUSIVE) {
                    assertThat(truth.get(damaged.sent().get(frame - 1) + 1))
                            .as("frame %d of %s", frame, RandomRules.xml("r", rule))
                            .isNotEqualTo(verdict.not());
                }
            });
        }
    }

    /** Long enough for the table of parked occurrences to be compacted. */
    @Property(tries = 3, seed = "10")
    void parkingChangesNoVerdict(@ForAll long seed, @ForAll boolean atRest) {
        RandomRules random = new RandomRules(new Random(seed));
        Naive.Trace trace = random.damage(random.trace(700, 30)).trace();
        List<Naive.Rule> rules = Stream.generate(() -> random.rule(2))
                .filter(rule -> RandomRules.xml("r", rule).contains("followed-by"))
                .limit(10)
                .toList();
        assertThat(EngineRun.check(rules, trace, atRest, 0))
                .isEqualTo(EngineRun.check(rules, trace, atRest, Integer.MAX_VALUE));
    }

    @Property(tries = 30, seed = "9")
    void aVerdictIsTheSameAloneAndInAnyPack(@ForAll long seed, @ForAll boolean atRest) {
        RandomRules random = new RandomRules(new Random(seed));
        Naive.Trace trace = random.damage(random.trace(80, 3)).trace();
        List<Naive.Rule> rules = rules(random);
        List<EngineRun.Verdicts> together = EngineRun.check(rules, trace, atRest, 1000);
        for (int i = 0; i < rules.size(); i++) {
            assertThat(EngineRun.check(List.of(rules.get(i)), trace, atRest, 0))
                    .as(RandomRules.xml("r", rules.get(i)))
                    .containsExactly(together.get(i));
        }
    }
}
