package dev.lookback.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EngineAgainstNaiveTest {
    @Property(tries = 60, seed = "2")
    void everyOccurrenceGetsTheLiteralVerdict(@ForAll long seed, @ForAll boolean atRest) {
        compare(new RandomRules(new Random(seed)), 60, 3, 25, 2, atRest);
    }

    /** Long enough for pages to expire, tables to be rebuilt, logs to be compacted and the second thread to start. */
    @Property(tries = 2, seed = "3")
    void alsoOnALongTrace(@ForAll long seed, @ForAll boolean atRest) {
        compare(new RandomRules(new Random(seed)), 6000, 40, 6, 0, atRest);
    }

    private static void compare(RandomRules random, int length, int ids, int ruleCount, int depth, boolean atRest) {
        List<Naive.Msg> trace = random.trace(length, ids);
        List<Naive.Rule> rules =
                Stream.generate(() -> random.rule(depth)).limit(ruleCount).toList();
        String xml = IntStream.range(0, ruleCount)
                .mapToObj(i -> RandomRules.xml("r" + i, rules.get(i)))
                .collect(joining());
        JsonNode report = Run.check(
                        Scratch.file("t.jsonl", RandomRules.jsonLines(trace)),
                        "--jobs",
                        2,
                        "-i",
                        Scratch.file("r.xml", "<invariants protocol=\"q\">" + xml + "</invariants>"),
                        atRest ? List.of("--from-start", "--to-end") : List.of())
                .trace();
        for (int i = 0; i < ruleCount; i++) {
            Map<Integer, Naive.V> expected =
                    new Naive(new Naive.Trace(trace, List.of()), atRest).verdicts(rules.get(i));
            long passes = Collections.frequency(expected.values(), Naive.V.PASS);
            expected.values().removeIf(verdict -> verdict == Naive.V.PASS);
            JsonNode result = report.get("invariants").get(i);
            Map<Integer, Naive.V> actual = new TreeMap<>();
            result.get("findings")
                    .forEach(finding -> actual.put(
                            finding.get("frame").asInt(),
                            Naive.V.valueOf(finding.get("verdict").asText().toUpperCase(Locale.ROOT))));
            assertThat(actual).as(RandomRules.xml("r" + i, rules.get(i))).isEqualTo(expected);
            assertThat(result.get("pass").asLong())
                    .as(RandomRules.xml("r" + i, rules.get(i)))
                    .isEqualTo(passes);
        }
    }
}
