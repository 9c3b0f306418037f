package dev.lookback.engine.explain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What findings say of computed windows, chains and measures, in each place that shows them. */
class ExplanationsTest {
    private static final String CHAIN = """
            <when message='A'/>
            <followed-by message='B' same='q.id' within='${q.n} s'>
              <then><followed-by message='C' same='q.id' after='1s' within='2s'/></then>
            </followed-by>""";

    /** Each word is NAME@SECONDS:N. All have the same id. */
    private static Path trace(String words) {
        return Scratch.file(
                "t.jsonl",
                Stream.of(words.split(" ", -1))
                        .map(word -> word.split("[@:]", -1))
                        .map(parts ->
                                "{\"time\": %s, \"protocol\": \"q\", \"name\": \"%s\", \"src\": \"x\", \"dst\": \"y\", \"fields\": {\"q.id\": 7, \"q.n\": %s}}\n"
                                        .formatted(parts[1], parts[0], parts[2]))
                        .collect(joining()));
    }

    private static Run check(String body, String trace, Object... more) {
        return Run.of(
                "check", trace(trace), "-i", Scratch.invariant("q", body), "--from-start", "--to-end", List.of(more));
    }

    @Test
    void aComputedWindowShowsItsLengthAndWhereThatCameFrom() {
        assertThat(check(CHAIN, "A@0:3 B@4:0").out())
                .contains("in the 3 s after it (it has q.n 3)", "nearest   frame 2, B, came 4 s later");
    }

    @Test
    void aTriggerThatWaitedAmongThousandsIsExplainedLikeAnyOther() {
        List<Sent> sent = new ArrayList<>();
        IntStream.range(0, 5000).forEach(i -> sent.add(Sent.request(i, "10.0.0.1", "10.0.0.2", "call-" + i)));
        IntStream.range(0, 4999).forEach(i -> sent.add(sent.get(i).answer(5000 + i)));
        Path rule = Scratch.invariant(
                "sip",
                "<when message='OPTIONS'/><followed-by message='OK' same='Call-ID msg.src=msg.dst' within='${Max-Forwards} s'/>");
        assertThat(Run.of("check", Capture.udp(sent).file(), "-i", rule, "--to-end", "--trust-probe")
                        .out())
                .contains(
                        "4999 passed, 1 failed",
                        "frame 5000  15:06:44.999  10.0.0.1 → 10.0.0.2  OPTIONS",
                        "an OK from 10.0.0.2 with Call-ID call-4999, in the 70 s after it (it has Max-Forwards 70)");
    }

    @Test
    void aNearMissOfTheSameCallIsFoundAmongTheOldestOfTheRecentMessages() {
        List<Sent> sent = new ArrayList<>();
        IntStream.range(0, 9000).forEach(i -> sent.add(Sent.request(i, "10.0.0.1", "10.0.0.2", "call-" + i)));
        sent.set(6200, sent.get(199).answer(6200));
        Path rule = Scratch.invariant(
                "sip", "<when message='OK'/><preceded-by message='OPTIONS' same='Call-ID' within='1s'/>");

        assertThat(Run.check(Capture.udp(sent).file(), "-i", rule, "--trust-probe")
                        .trace()
                        .toString())
                .contains("nearest: frame 200, OPTIONS");
    }

    @Test
    void aDoubtInAChainNamesTheMessageThatItIsAbout() {
        Run run = Run.of("check", trace("A@0:3 B@1:0 D@1.5:0"), "-i", Scratch.invariant("q", CHAIN));
        assertThat(run.out()).contains("it ends only 500 ms after frame 2");
    }

    @Test
    void aChainShowsHowFarItGot() {
        String trace = "A@0:3 B@1:0 C@1.5:0 D@9:0";
        assertThat(check(CHAIN, trace).out())
                .containsSubsequence(
                        "expected  a B with q.id 7",
                        "found     frame 2, B, 1 s later",
                        "then      a C with q.id 7, at least 1 s after frame 2 and at most 2 s",
                        "nearest   frame 3, C, came only 500 ms later",
                        "frame.number in {1, 2, 3}");
        assertThat(check(CHAIN, trace, "--format", "html").out()).contains("within 2 s after frame 2");
    }

    @Test
    void aMeasureShowsItsValueItsLimitAndTheMessagesThatCount() {
        String body =
                "<when message='T'/><measure of='sum' value='q.n' message='A' same='q.id' within='5s' at-most='${q.n}'/>";
        String trace = "A@0:100 A@6:4 A@7:5 T@8:8";
        assertThat(check(body, trace).out())
                .contains(
                        "a sum of q.n of at most 8 (it has q.n 8), over each A with q.id 7, in the 5 s before it",
                        "seen      9, from 2 messages, in frames 2 and 3");
        assertThat(Run.parse(check(body, trace, "--format", "json").out())
                        .at("/traces/0/invariants/0/findings/0/related")
                        .toString())
                .isEqualTo("[{\"frame\":2,\"role\":\"counted\"},{\"frame\":3,\"role\":\"counted\"}]");
        assertThat(check(body.replace("sum", "max"), "A@6:9 A@7:5 T@8:8").out())
                .contains("a highest q.n of at most 8", "seen      9, in frame 1, A");
    }

    @Test
    void evidenceOfAMeasureHoldsTheOtherSessionsThatCount(@TempDir Path folder) throws IOException {
        Path rule = Scratch.invariant(
                "sip",
                "<when message='OPTIONS'/><measure of='count' message='OPTIONS' same='msg.src' within='1s' at-most='2'/>");
        Path trace = Capture.udp(IntStream.range(0, 4)
                        .mapToObj(i -> Sent.request(100L * i, "10.0.0.1", "10.0.0.2", "c" + i))
                        .toList())
                .file();
        assertThat(Run.check(trace, "-i", rule, "--evidence", folder).failures())
                .containsExactly("x@4");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(Run.check(files.toList(), "-i", rule).failures()).containsExactly("x@4");
        }
    }

    @Test
    void listReadsThemBackInEnglish() {
        String measure =
                "<measure of='distinct' value='q.n' message='A' same='q.id' within='1h' at-most='2'><ended-by message='E' same='q.n'/></measure>";
        assertThat(Run.of("list", "invariants", Scratch.invariant("q", CHAIN + measure))
                        .out())
                .containsSubsequence(
                        "within (q.n) s, by a B",
                        "and then, going on from the nearest:",
                        "no nearer than 1 s, within 2 s, by a C",
                        "a count of different q.n values of at most 2, in the 1 h before it",
                        "leaving out one that is followed by an E");
    }
}
