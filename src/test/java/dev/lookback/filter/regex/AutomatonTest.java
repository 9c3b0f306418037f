package dev.lookback.filter.regex;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.lookback.filter.regex.Automaton.Answer;
import dev.lookback.support.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The automaton finds what RE2/J finds. */
class AutomatonTest {
    private static final List<String> PARTS = List.of(
            ("a b B 1 - / . ^ $ ( ( ( ) ) ) (?: (?-i: (?-i) (?i) | | * + ? *? +? ?? {2} {1,2} {0,2}? {1,} { } ] \\d \\w \\s \\W"
                            + " \\S \\b \\B \\. \\n [ab] [^a] [^/] [A-b] [\\w-] []a] [^]] [a-] [--1] [\\d-a] [^\\W] [[:alpha:]]")
                    .split(" ", -1));
    private static final List<String> SIGNS = List.of("a", "a", "b", "A", "B", "1", "-", "/", ".", "]", "_", " ", "\n");

    private final Random random = new Random(19);

    @Test
    void matchesAndGroupsAreThoseOfRe2j() {
        for (int compared = 0; compared < 3000; ) {
            String expression = drawn(PARTS, 5) + "(" + drawn(PARTS, 5) + ")" + drawn(PARTS, 3);
            Pattern pattern;
            try {
                pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
            } catch (PatternSyntaxException e) {
                continue;
            }
            Automaton automaton = Automaton.of(expression);
            for (int i = 0; i < 20 && automaton != null; i++) {
                compare(pattern, automaton, drawn(SIGNS, 9));
            }
            compared += automaton == null ? 0 : 1;
        }
    }

    private static void compare(Pattern pattern, Automaton automaton, String text) {
        Matcher match = pattern.matcher(text);
        Answer expected = match.find() ? Answer.FOUND : Answer.NOT_FOUND;
        int[] marks = new int[2 * pattern.groupCount()];
        int[] expectedMarks = new int[marks.length];
        if (expected == Answer.FOUND) {
            Arrays.setAll(expectedMarks, i -> i % 2 == 0 ? match.start(i / 2 + 1) : match.end(i / 2 + 1));
        }
        Answer inLongerText = automaton.find(Bytes.of("a" + text + "a"), 1, text.length() + 1);
        assertThat(inLongerText + " " + automaton.find(Bytes.of(text), marks) + Arrays.toString(marks))
                .as(() -> pattern + " in '" + text + "'")
                .isEqualTo(expected + " " + expected + Arrays.toString(expectedMarks));
    }

    private String drawn(List<String> parts, int limit) {
        return String.join(
                "",
                random.ints(random.nextInt(limit), 0, parts.size())
                        .mapToObj(parts::get)
                        .toList());
    }

    @Test
    void textBeyondAsciiIsLeftToRe2j() {
        assertThat(Automaton.of("^k$").find(Bytes.of("\u212a"), new int[0])).isEqualTo(Answer.UNKNOWN);
    }

    @Test
    void statesAreBounded() {
        byte[] text = new byte[5000];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) (random.nextBoolean() ? 'a' : 'b');
        }
        assertThat(Automaton.of("a[ab]{20}c").find(text, 0, text.length)).isEqualTo(Answer.UNKNOWN);
    }
}
