package dev.lookback.event.value;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Values in their packed form behave as the text and numbers that they stand for. */
class ValueCellTest {
    /** Around the borders between the three forms, and between the words of a long one. */
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().withChars("ab\0é").ofMaxLength(19),
                Arbitraries.strings().withChars("-019").ofMaxLength(22),
                Arbitraries.longs().map(String::valueOf),
                Arbitraries.longs().between(-2, 2).map(step -> String.valueOf((1L << 60) + step)),
                Arbitraries.longs().between(-2, 2).map(step -> String.valueOf(-(1L << 60) + step)));
    }

    @Provide
    Arbitrary<List<String>> lists() {
        return texts().list();
    }

    private static boolean equal(ValueList values, int a, int b) {
        return ValueCell.equal(values.cell(a), values.words(), values.cell(b), values.words());
    }

    @Property(tries = 300, seed = "1")
    void textsKeepTheirSpellingEqualityAndOrder(@ForAll("lists") @Size(max = 12) List<String> texts) {
        ValueList values = new ValueList();
        texts.forEach(values::add);
        texts.forEach(values::add);
        for (int a = 0; a < texts.size(); a++) {
            assertThat(values.toList().get(a)).isEqualTo(new Value(texts.get(a), false));
            for (int b = 0; b < texts.size(); b++) {
                int order = Arrays.compareUnsigned(Bytes.of(texts.get(a)), Bytes.of(texts.get(b)));
                long other = values.cell(texts.size() + b);
                assertThat(equal(values, a, texts.size() + b)).isEqualTo(order == 0);
                assertThat(Integer.signum(ValueCell.compare(values.cell(a), values.words(), other, values.words())))
                        .isEqualTo(Integer.signum(order));
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void aNumberEqualsItsOneSpellingAndNoOther(@ForAll long number) {
        ValueList values = new ValueList();
        values.add(number);
        values.add(BigDecimal.valueOf(number).setScale(2));
        values.add(Long.toString(number));
        values.add("0" + number);

        assertThat(values.toList().subList(0, 2)).containsOnly(new Value(Long.toString(number), true));
        assertThat(List.of(equal(values, 0, 1), equal(values, 0, 2), equal(values, 0, 3)))
                .containsExactly(true, true, false);
    }

    @Property(tries = 300, seed = "3")
    void aPartEqualsTheSameBytesGivenWhole(@ForAll("texts") String text, @ForAll Random random) {
        String ascii = text.replace('é', 'e');
        int to = random.nextInt(ascii.length() + 1);
        int from = random.nextInt(to + 1);
        ValueList whole = new ValueList();
        whole.add(ascii);
        ValueList parts = new ValueList();
        parts.addPart(whole, 0, from, to);
        parts.add(ascii.substring(from, to));

        assertThat(equal(parts, 0, 1)).isTrue();
    }

    @Property(tries = 500, seed = "4")
    void anAddressEqualsItsText(@ForAll @Size(4) List<Byte> octets) {
        String text = octets.stream().map(octet -> String.valueOf(octet & 0xff)).collect(joining("."));
        FieldValuesBuilder fields = new FieldValuesBuilder();
        fields.add(0, Address.parse(text));
        fields.add(0, text);
        ValueList values = fields.build().read(0, new ValueList());

        assertThat(values.string(0)).isEqualTo(text);
        assertThat(equal(values, 0, 1)).isTrue();
    }

    @Property(tries = 5, seed = "5")
    void valuesComeBackBySlotWhateverOrderTheyCameIn(@ForAll Random random) {
        FieldValuesBuilder builder = new FieldValuesBuilder();
        // More orders than the builder remembers.
        for (int message = 0; message < 1500; message++) {
            Map<Integer, List<Value>> expected = new TreeMap<>();
            builder.clear();
            for (int i = random.nextInt(9); i > 0; i--) {
                int slot = 9 * random.nextInt(6);
                String text = "x".repeat(random.nextInt(20)) + i;
                builder.add(slot, text);
                expected.computeIfAbsent(slot, none -> new ArrayList<>()).add(new Value(text, false));
            }
            FieldValues fields = builder.build();
            for (int slot = 0; slot < 60; slot += 3) {
                assertThat(fields.read(slot, new ValueList()).toList())
                        .isEqualTo(expected.getOrDefault(slot, List.of()));
            }
        }
    }

    @Test
    void textsThatDifferInTheLastByteOfAWordAndInTheNextHaveDifferentDigests() {
        String signs = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
        Random random = new Random(1);
        Set<String> texts = new HashSet<>();
        Set<Long> digests = new HashSet<>();
        ValueList values = new ValueList();
        char[] text = "a84b4c76e66710f3@pc33.example".toCharArray();
        while (texts.size() < 200_000) {
            for (int at : new int[] {7, 11, 12, 15}) {
                text[at] = signs.charAt(random.nextInt(signs.length()));
            }
            texts.add(new String(text));
            values.clear();
            values.add(new String(text));
            digests.add(ValueCell.digest(values.cell(0), values.words()));
        }
        assertThat(digests.size()).isEqualTo(texts.size());
    }
}
