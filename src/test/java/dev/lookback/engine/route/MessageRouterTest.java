package dev.lookback.engine.route;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageRouterTest {
    private static final int FIELDS = 14;

    /** Nearly every message takes a path of its own, so the router forgets what it has learnt several times. */
    @Test
    void verdictsHoldWhenMessagesAreTooVariedToRemember() {
        Random random = new Random(1);
        StringBuilder trace = new StringBuilder();
        int[] passes = new int[FIELDS];
        int[] failures = new int[FIELDS];
        for (int message = 0; message < 12_000; message++) {
            // 0 stands for no value.
            int[] values = random.ints(FIELDS + 1, 0, 3).toArray();
            trace.append("{\"time\": " + message + ", \"protocol\": \"q\"");
            for (int i = 0; i <= FIELDS; i++) {
                trace.append(values[i] == 0 ? "" : ", \"f" + i + "\": " + values[i]);
                if (i < FIELDS && values[i] == 1) {
                    (values[i + 1] == 2 ? passes : failures)[i]++;
                }
            }
            trace.append("}\n");
        }
        String rules = IntStream.range(0, FIELDS)
                .mapToObj(i -> "<invariant id='r%d'><when where='f%d == 1'/><require>f%d > 1</require></invariant>"
                        .formatted(i, i, i + 1))
                .collect(joining());

        Run run = Run.of(
                "check",
                "--format=json",
                Scratch.file("t.jsonl", trace.toString()),
                "-i",
                Scratch.file("r.xml", "<invariants protocol='q'>" + rules + "</invariants>"));

        for (int i = 0; i < FIELDS; i++) {
            assertThat(run.counts()).containsEntry("r" + i, passes[i] + "/" + failures[i] + "/0");
        }
    }
}
