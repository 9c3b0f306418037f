package dev.lookback.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The rules of the invariant language, a few corner cases to each. */
class LanguageTest {
    @ParameterizedTest(name = "{0} | {1} | {2}")
    @CsvFileSource(resources = "language.txt", delimiter = '|', quoteCharacter = '`')
    void theLastColumnIsWhatTheTraceSays(String body, String trace, String options, String expected) {
        Run run = Run.check(
                Scratch.file(
                        "t.jsonl",
                        Stream.of(trace.split("; ", -1)).map(LanguageTest::line).collect(joining())),
                "-i",
                Scratch.invariant("q", body.startsWith("<when") ? body : "<when message='T'/>" + body),
                options == null ? List.of() : List.of(options.split(" ", -1)));
        List<String> said = new ArrayList<>();
        said.add(run.counts().get("x"));
        run.invariant("x")
                .get("findings")
                .forEach(it -> said.add(it.get("reason").asText()));
        assertThat(String.join(" ", said)).as(body + " | " + trace).isEqualTo(expected);
    }

    /** A message is its time, its name, and then {@code field=JSON} for a field or {@code key:JSON} for the rest. */
    private static String line(String message) {
        List<String> words = List.of(message.split(" ", -1));
        return "{\"protocol\": \"q\", \"time\": " + words.get(0) + ", \"name\": \"" + words.get(1) + "\", "
                + members(words, "(\\w+):(.*)", "\"$1\": $2, ").collect(joining()) + "\"fields\": {"
                + members(words, "(\\w+)=(.*)", "\"q.$1\": $2").collect(joining(", ")) + "}}\n";
    }

    private static Stream<String> members(List<String> words, String form, String json) {
        return words.stream().filter(word -> word.matches(form)).map(word -> word.replaceFirst(form, json));
    }
}
