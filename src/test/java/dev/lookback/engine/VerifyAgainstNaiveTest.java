package dev.lookback.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code verify} means what {@code check} means: a model with a single run gets that run's verdicts. */
class VerifyAgainstNaiveTest {
    private static final int RULES = 20;

    @Property(tries = 25, seed = "5")
    void aModelOfOneRunGetsItsVerdicts(@ForAll long seed) {
        RandomRules random = new RandomRules(new Random(seed), false);
        List<Naive.Msg> trace = random.trace(14, 2).stream()
                .map(m -> new Naive.Msg(0, m.name(), "x", m.dst(), m.fields(), false))
                .toList();
        List<Naive.Rule> rules =
                Stream.generate(() -> random.rule(2)).limit(RULES).toList();
        String xml = IntStream.range(0, RULES)
                .mapToObj(i -> RandomRules.xml("r" + i, rules.get(i)))
                .collect(joining())
                .replaceAll(" within=\"\\d+ms\"", "");

        JsonNode proofs = Run.of(
                        "verify",
                        "--format",
                        "json",
                        "--model",
                        Scratch.file("m.xml", model(trace)),
                        "-i",
                        Scratch.file("r.xml", "<invariants protocol=\"q\">" + xml + "</invariants>"))
                .json()
                .get("invariants");

        for (int i = 0; i < RULES; i++) {
            Collection<Naive.V> verdicts = new Naive(new Naive.Trace(trace, List.of()), true)
                    .verdicts(rules.get(i))
                    .values();
            String expected = verdicts.contains(Naive.V.FAIL)
                    ? "violated"
                    : verdicts.contains(Naive.V.INCONCLUSIVE)
                            ? "undecided"
                            : verdicts.isEmpty() ? "never-triggered" : "verified";
            assertThat(proofs.get(i).get("result").asText())
                    .as(RandomRules.xml("r" + i, rules.get(i)))
                    .isEqualTo(expected);
        }
    }

    private static String model(List<Naive.Msg> trace) {
        StringBuilder transitions = new StringBuilder();
        for (int i = 0; i < trace.size(); i++) {
            Naive.Msg message = trace.get(i);
            String fields = message.fields().entrySet().stream()
                    .flatMap(field -> field.getValue().stream().map(value -> field.getKey() + "=" + value))
                    .collect(joining(" "));
            transitions.append("<transition from=\"s" + i + "\" to=\"s" + (i + 1) + "\"><output to=\"" + message.dst()
                    + "\" message=\"" + message.name() + "\">" + fields + "</output></transition>");
        }
        String sink = "<transition input=\"A B C\"/></role>";
        return "<model protocol=\"q\"><role name=\"x\" initial=\"s0\" final=\"s" + trace.size() + "\">" + transitions
                + sink + "<role name=\"y\" initial=\"s\">" + sink + "</model>";
    }
}
