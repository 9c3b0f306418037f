package dev.lookback.scenario;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
    /** Each word is NAME@SECONDS, with :N for the field n. All go from a to b. */
    private static Path trace(String words) {
        return Scratch.file(
                "run.jsonl",
                Arrays.stream(words.split(" ", -1))
                        .map(word -> word.split("[@:]", -1))
                        .map(parts ->
                                "{\"time\": %s, \"protocol\": \"p\", \"name\": \"%s\", \"src\": \"a\", \"dst\": \"b\", \"fields\": {\"n\": %s}}\n"
                                        .formatted(parts[1], parts[0], parts.length > 2 ? parts[2] : "0"))
                        .collect(joining()));
    }

    private static Path scenario(String body) {
        return Scratch.file("test.xml", "<scenario id='t' protocol='p'>" + body + "</scenario>");
    }

    static Run match(String body, String trace, Object... more) {
        return Run.check(trace(trace), "--scenario", scenario(body), List.of(more));
    }

    /** The status and text of each event that was not simply matched. */
    static List<String> divergences(Run run) {
        List<String> lines = new ArrayList<>();
        run.trace()
                .at("/scenario/events")
                .forEach(event -> lines.add(
                        event.get("status").asText() + " " + event.get("text").asText()));
        return lines.stream()
                .filter(line -> !line.matches("(matched|action) .*"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  <expect message='A'/><expect message='B'/>                                             | B@1 A@2         | 0 |
  <expect message='A'><expect message='B'/></expect>                                     | B@1 A@2         | 1 | out-of-order
  <expect message='A'><expect message='B'/></expect><expect message='C'/>                | C@1             | 1 | missing
  <expect message='A'/>                                                                  | A@1 A@2         | 1 | unexpected
  <expect message='A'/><expect message='A'/>                                             | A@1             | 1 | missing
  <expect message='A'/><allow message='A B'/>                                            | B@0 A@1 A@2     | 0 |
  <expect message='A'/><expect message='A' where='n == 1'/>                              | A@1:1 A@2:2     | 0 |
  <expect message='A' fields='n=1'/>                                                     | A@1:2           | 1 | different
  <expect message='A'><expect message='B' same='n'/></expect>                            | A@1:1 B@2:2     | 1 | missing unexpected
  <in-order><expect message='A' fields='n=@x'/><expect message='B' fields='n=@x'/></in-order> | A@1:7 B@2:7 | 0 |
  <in-order><expect message='A' fields='n=@x'/><expect message='B' fields='n=@x'/></in-order> | A@1:7 B@2:8 | 1 | different
  <expect message='A'><expect message='B' within='2s'/></expect>                         | A@1 B@3         | 0 |
  <expect message='A'><expect message='B' within='2s'/></expect>                         | A@1 B@3.1       | 1 | late
  <expect message='A'><expect message='B' within='2s'/></expect><allow message='C'/>     | A@1 C@2         | 3 | open
  <expect message='A'><expect message='B' within='2s'/></expect><allow message='C'/>     | A@1 C@4         | 1 | missing
  <expect message='A'><repeat timer='T'><expect message='B'/></repeat></expect>          | A@1 B@2 B@3 B@5 | 0 |
  <expect message='A'><repeat timer='T'><expect message='B'/></repeat></expect>          | A@1             | 1 | missing
  <for-each var='i' in='1..3' except='2'><expect message='A' where='n == $i'/></for-each> | A@1:3 A@2:1    | 0 |
  <load message='A' messages='1' tolerance='0.4'/>                                       | A@0 A@1 A@2 A@3 | 0 |
  <load message='A' messages='5'/>                                                       | A@0 A@1 A@2 A@3 | 1 | different
  """)
    void classifiesEveryEvent(String body, String trace, int status, String statuses) {
        Run run = match(body, trace);
        assertThat(divergences(run).stream().map(line -> line.split(" ", -1)[0]).collect(joining(" ")))
                .isEqualTo(Objects.requireNonNullElse(statuses, ""));
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aLooseExpectationLeavesAStrictOneItsMessageEvenIfItHasConsequences() {
        String body =
                "<expect message='A'><expect message='B'/></expect><expect message='A' where='n == 1'><expect message='C'/></expect>";
        assertThat(divergences(match(body, "A@1:1 A@2:2 B@3 C@4"))).isEmpty();
    }

    @Test
    void theNextActionEndsTheSearchButNotANamedRepeat() {
        Path actions = Scratch.file("times.csv", "1,fail\n10,pause\n20,restore\n");
        String body =
                "<action name='fail'>%s</action><action name='pause'/><action name='restore'/><allow message='X'/>";
        assertThat(divergences(match(body.formatted("<expect message='A'/>"), "X@0 A@11 X@30", "--actions", actions)))
                .hasSize(2);
        String repeat = body.formatted("<repeat timer='T' until='restore'><expect message='A'/></repeat>");
        Run run = match(repeat, "X@0 A@4 A@7 A@13 A@16 A@22", "--actions", actions);
        assertThat(divergences(run)).containsExactly("unexpected a → b  A");
        assertThat(run.trace().at("/scenario/timers/0/notes/0").asText()).contains("2 periods");
    }

    @Test
    void aLogsNestedBodyIsReachedByDottedNames() {
        Path log = Scratch.file(
                "log.jsonl",
                "{\"time\": 1, \"protocol\": \"p\", \"name\": \"A\", \"fields\": {\"body\": {\"cell\": {\"id\": 7}}}}\n");
        assertThat(Run.check(log, "--scenario", scenario("<expect message='A' fields='body.cell.id=7'/>"))
                        .status())
                .isZero();
        assertThat(Run.check(log, "--scenario", scenario("<expect message='A' fields='body.cell.id=8'/>"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aSpreadsheetsOwnColumnsAreNoArguments() {
        Path actions = Scratch.file("times.csv", "Time;Action;Arguments;Tester\r\n1,5;fail;b a;Kim\r\n");
        assertThat(match("<action name='fail' link='a b'><expect message='A'/></action>", "A@2", "--actions", actions)
                        .status())
                .isZero();
    }

    @Test
    void anActionWithNoTimeIsAnError() {
        Run run = match("<action name='fail'><expect message='A'/></action>", "A@1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("test.xml:1:", "--actions");
    }

    @Test
    void aMissingTraceStopsNoOtherTest(@TempDir Path suite) throws IOException {
        Files.copy(scenario("<expect message='A'/>"), suite.resolve("one.xml"));
        Files.copy(scenario("<expect message='A'/>"), suite.resolve("two.xml"));
        Files.copy(trace("A@1"), suite.resolve("two.jsonl"));
        Run run = Run.check("--scenario", suite);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().at("/traces/1/verdict").asText()).isEqualTo("pass");
    }
}
