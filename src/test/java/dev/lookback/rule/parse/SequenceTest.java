package dev.lookback.rule.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTest {
    /** Each message is a direction, a name and an id: "&gt;A1" goes to the IUT and "&lt;A1" comes from it. */
    private static Run check(String sequence, String messages) {
        StringBuilder trace = new StringBuilder();
        int second = 0;
        for (String message : messages.split(" ", -1)) {
            String ends = message.startsWith(">")
                    ? "\"src\": \"peer\", \"dst\": \"iut\""
                    : "\"src\": \"iut\", \"dst\": \"peer\"";
            trace.append("{\"time\": " + ++second + ", \"protocol\": \"q\", \"name\": \"" + message.charAt(1) + "\", "
                    + ends + ", \"fields\": {\"q.id\": ["
                    + String.join(",", message.substring(2).split("", -1)).replaceAll(",$", "") + "]}}\n");
        }
        return Run.check(
                Scratch.file("t.jsonl", trace.toString()),
                "-i",
                Scratch.invariant("q", "<sequence>" + sequence + "</sequence>"),
                "--iut",
                "iut",
                "--from-start",
                "--to-end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A(q.id=x)/θ, *, θ/B(q.id=x);                  >A1 >C1 <B1 <B2;     1/1/0
            A(q.id=x)/θ, *, θ/B(q.id=x);                  <A1 <B1 >B1;         0/1/0
            A(q.id=x)/?, ?/B(q.id=x);                     >A1 >C2 <B1;         1/0/0
            A(q.id=x)/?, ?/B(q.id=x);                     >A1 >C1 <B1;         0/1/0
            A(q.id=x)/B(q.id=x);                          >A1 <B1 <B1;         1/1/0
            A(q.id=x)/B(q.id=x), *, C(q.id=x)/θ;          >A1 <B1 >D1 >C1;     1/0/0
            A(q.id=x)/B(q.id=x), *, C(q.id=x)/θ;          <B1 >A1 >C1;         0/1/0
            A(q.id=x)/θ, *, θ/B(q.id=y);                  >A1 <B2;             1/0/0
            A(q.id=2)/θ, *, θ/B;                          >A1 <B1 >A2 <B1;     1/1/0
            A(q.id={x})/θ, *, θ/B(q.id=x);                >A123 <B2 <B4;       1/1/0
            A(q.id={})/θ, *, θ/B;                         >A1 <B1 >A <B1;      1/1/0
            C(q.id=x)/{A(q.id=x), B(q.id=x)};             >C1 >C2 <B2 <D1 <A1; 1/1/0
            A(q.id=x)/θ, *, C(q.id=x)/{B(q.id=x)};        >C1 >A1 >C1 <B1;     1/0/0
            """)
    void meansWhatItsStepsMean(String sequence, String messages, String counts) {
        assertThat(check(sequence, messages).counts()).containsEntry("x", counts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A(q.id=x)/θ, *, B/θ, *, θ/C(q.id=x); not neighbours
            A/θ, *;                              remove the *
            A, B/θ;                              INPUT/OUTPUT
            A/{B}, C/θ;                          only stand in the last element
            θ/A;                                 asks for nothing
            """)
    void aMistakeIsExplained(String sequence, String explanation) {
        assertThat(check(sequence, ">A1").err()).contains("rules.xml:3:").contains(explanation);
    }

    @Test
    void theLiteralInvariantsRaiseThePublishedFalseAlarms() {
        String trace = "sample-traces/poc-session.pcap";
        Run run = Run.check(
                trace,
                "-i",
                "poc-literal",
                "--iut",
                "127.0.0.10",
                "--param",
                "conference=sip:conference@poc.example.com",
                "--from-start");
        Set<String> answersToOtherRequests =
                Run.events(trace, "--where", "Status == 200 and CSeq-method != INVITE").stream()
                        .map(event -> event.get("frame").asText())
                        .collect(Collectors.toSet());

        assertThat(run.trace().get("invariants").findValuesAsText("id")).hasSize(6);
        assertThat(run.counts())
                .allSatisfy((id, counts) ->
                        assertThat(counts).matches(id.matches(".*[45]") ? "[1-9]/[1-9]/0" : "[1-9]/0/0"));
        assertThat(run.failures())
                .map(failure -> failure.substring(failure.indexOf('@') + 1))
                .containsExactlyInAnyOrderElementsOf(answersToOtherRequests);
    }
}
