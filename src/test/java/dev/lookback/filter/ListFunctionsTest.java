package dev.lookback.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions over lists in keys, under truncation, and in explanations. */
class ListFunctionsTest {
    private static final String LINES = """
            {"time": 1, "protocol": "q", "name": "A", "fields": {"q.path": ["x", "y"], "q.note": "a=b c, d)"}}
            {"time": 2, "protocol": "q", "name": "B", "fields": {"q.path": ["y", "x"], "q.id": "b c", "q.n": [4, 5]}}
            {"time": 3, "protocol": "q", "name": "B", "fields": {"q.path": ["x", "y"], "q.id": "b", "q.n": [4, 5]}}
            {"time": 4, "protocol": "q", "name": "Cut", "truncated": true, "fields": {"q.n": [4, 5]}}
            """;

    private static Run check(String invariant) {
        Path trace = Scratch.file("t.jsonl", LINES);
        return Run.check(trace, "--from-start", "-i", Scratch.invariant("q", invariant));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            join(reverse(q.path))=join(q.path)
            nth(q.path, 2) = first(q.path), msg.protocol
            extract(q.note, "a=(b c), d[)]")=q.id msg.protocol
            """)
    void standInKeys(String same) {
        Run run = check("<when message='B'/><preceded-by message='A' same='" + same + "'/>");

        assertThat(run.counts().values()).containsExactly("1/1/0");
        assertThat(run.failures()).singleElement().asString().endsWith("@3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            nth(q.n, 2) == 5;             1/0/0
            nth(q.n, 2) == 6;             0/1/0
            nth(q.n, 3) == 6;             0/0/1
            first(reverse(q.n)) == 5;     0/0/1
            join(q.n) == "4,5";           0/0/1
            sum(q.n) == 9;                0/0/1
            sum(q.absent) == 0;           0/0/1
            number(q.n) == 5;             1/0/0
            extract(q.n, "(6)");          0/0/1
            without(q.n, 4) == 5;         1/0/0
            without(q.n, q.absent);       0/0/1
            repeated(q.n);                0/0/1
            """)
    void areUnknownWhereTruncationCouldChangeThem(String filter, String counts) {
        assertThat(check("<when message='Cut'/><require>" + filter + "</require>")
                        .counts()
                        .values())
                .containsExactly(counts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sum(q.n) == 1;                      sum of q.n 9
            sum(q.n) == 1;                      q.n {4, 5}
            nth(q.n, 3);                        no nth(q.n, 3)
            join(reverse(q.path)) == z;         q.path {y, x}
            first(reverse(q.n)) == 1;           first(reverse(q.n)) 5
            """)
    void showTheirValuesInExplanations(String filter, String fact) {
        assertThat(check("<when message='B'/><require>" + filter + "</require>").out())
                .contains(fact);
    }
}
