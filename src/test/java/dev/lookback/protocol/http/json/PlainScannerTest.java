package dev.lookback.protocol.http.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.protocol.http.json.Tokens.Kind;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever the plain scanner takes is sound JSON to Jackson too, with the same tokens. */
class PlainScannerTest {
    private static final String SOUND = """
            {"a": "a text of several words", "b":[1,-0,20.5,true,false,null,[],{}],
             "ab":{"a":"","b":[{"a":1},{"a":10}]} }
            """;
    private static final List<String> SIGNS = List.of(
            "", "", "a", "b", "0", "1", "e", "-", ".", ",", ":", "\"", "\\", "{", "}", "[", "]", " ", "\t", "\0", "é");

    @Test
    void changedTextIsReadAsJacksonReadsItOrIsGivenUp() {
        Random random = new Random(19);
        int taken = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(SOUND);
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), SIGNS.get(random.nextInt(SIGNS.size())));
            }
            taken += isTaken(text.toString()) ? 1 : 0;
        }
        assertThat(taken).isGreaterThan(1000);
    }

    @Test
    void everyCutOfATextIsGivenUp() {
        assertThat(isTaken(SOUND)).isTrue();
        assertThat(IntStream.range(0, SOUND.strip().length())).noneMatch(end -> isTaken(SOUND.substring(0, end)));
    }

    @Test
    void repeatedNamesAndDeepNestingAreGivenUp() {
        assertThat(isTaken("{\"a\":1,\"b\":{\"c\":2},\"a\":3}")).isFalse();
        assertThat(isTaken("[".repeat(101) + "]".repeat(101))).isFalse();
    }

    /** The text stands between bytes that would close a string and an object. */
    private static boolean isTaken(String text) {
        byte[] bytes = Bytes.of("\"" + text + "\"}");
        Tokens plain = new Tokens();
        if (!new PlainScanner(plain).scan(bytes, 1, bytes.length - 2)) {
            return false;
        }
        Tokens full = new Tokens();
        assertThat(new FullScanner(full, bytes, 1, bytes.length - 2).fault)
                .as(text)
                .isEmpty();
        assertThat(listed(plain)).as(text).isEqualTo(listed(full));
        return true;
    }

    private static List<String> listed(Tokens tokens) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Kind kind = tokens.kind(i);
            all.add(kind + " " + (kind == Kind.OBJECT || kind == Kind.LIST ? tokens.after(i) : tokens.string(i)));
        }
        return all;
    }
}
