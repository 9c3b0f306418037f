package dev.lookback.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding can be read without knowing the language of invariants. */
class WordingTest {
    /** An A, and then a B after each of three seconds. */
    private static String check(String clauses) {
        StringBuilder trace = new StringBuilder();
        for (int second = 0; second < 4; second++) {
            trace.append("""
                    {"time": %d, "protocol": "q", "name": "%s", "src": "x", "dst": "y", \
                    "fields": {"q.id": 7, "q.n": [4, 4, 9], "q.text": "abc"}}
                    """.formatted(3600 + second, second == 0 ? "A" : "B"));
        }
        return Run.of(
                        "check",
                        Scratch.file("t.jsonl", trace.toString()),
                        "-i",
                        Scratch.invariant("q", "<when message='A'/>" + clauses),
                        "--from-start",
                        "--to-end")
                .out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count(q.n) == 1                       | 3 q.n values
            count(q.id) == 2                      | one q.id
            count(q.other) == 1                   | no q.other
            count(q.id) gt 1 or last(q.n) == 4    | last q.n 9
            count(q.id) gt 1 or q.other           | one q.id and no q.other
            count(q.n) == 1 or q.n == 5           | q.n {4, 4, 9}
            min(q.n) gt 4                         | lowest q.n 4
            len(q.text) == 8                      | q.text of length 3
            not repeated(q.n)                     | q.n {4, 4, 9} and q.n 4 more than once
            not without(q.id, q.n)                | q.id 7, q.n {4, 4, 9} and q.id 7 that is not in q.n
            msg.time lt 5                         | time 01:00:00.000
            msg.src == msg.dst                    | sender x and receiver y
            """)
    void whatWasSeenHasNoFunctions(String filter, String seen) {
        assertThat(check("<require>" + filter + "</require>")).contains("seen      " + seen + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <followed-by message='B' count='4' within='9s'/>                         | a B, at least 4 times, in the 9 s
            <not-followed-by message='B' count='2' within='9s'/>                     | a B, at most once, in the 9 s
            <followed-by message='C' same='min(q.n)' within='720h'/>                 | a C with q.n 4, in the 30 days
            <followed-by message='C' as='a C with this id' same='q.id' within='9s'/> | a C with this id (q.id 7), in
            """)
    void whatWasExpectedIsASentence(String step, String expected) {
        assertThat(check(step)).contains("expected  " + expected);
    }

    @Test
    void aLimitOnRepetitionsSaysWhatDidNotCome() {
        assertThat(check("""
                <not-followed-by message='B' count='3' within='9s'><until message='C' as='an answer'/></not-followed-by>"""))
                .contains("expected  an answer, before a B comes 3 times", "seen      no answer, but a B 3 times");
    }

    @Test
    void alternativesThatReadTheSameAreGivenOnce() {
        assertThat(check("""
                <any-of>
                  <followed-by message='C' as='an answer' within='9s'/>
                  <followed-by message='C' as='an answer' within='9s'/>
                </any-of>""")).containsOnlyOnce("an answer");
    }
}
