package dev.lookback.report.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderContextTest {
    /** A letter is a message of that protocol, and a capital one has a tag. A note shows as its count. */
    @ParameterizedTest
    @CsvSource({
        "aaaaaaAaaaaa, 4aaAaa3",
        "aaaAaaa, aaaAaaa",
        "AaaaaaaaA, Aaa3aaA",
        "AaaaaaA, AaaaaaA",
        "bbabAbbab, 2aAa13",
        "AbbbB, AbbbB",
        "abab, abab"
    })
    void everyMessageIsDrawnOrCounted(String messages, String expected) {
        List<LadderRow> rows = messages.chars()
                .mapToObj(letter -> row(Character.toString(letter)))
                .toList();
        assertThat(LadderContext.aroundTags(0, rows, 0).stream()
                        .map(row -> row.label().replaceFirst(" .*", ""))
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    private static LadderRow row(String letter) {
        String protocol = letter.toLowerCase(Locale.ROOT);
        String tag = protocol.equals(letter) ? "" : "trigger";
        return new LadderRow(LadderRow.Shape.SEEN, "", "", protocol, "x", "y", letter, "", tag, "", List.of());
    }
}
