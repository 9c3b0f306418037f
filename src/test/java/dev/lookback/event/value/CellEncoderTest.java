package dev.lookback.event.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short cuts must give what the JDK gives by way of a string. */
class CellEncoderTest {
    private final Random random = new Random(1);

    @Test
    void writesSecondsAsBigDecimalDoes() {
        FieldValuesBuilder fields = new FieldValuesBuilder();
        for (int i = 0; i < 5000; i++) {
            long round = (long) Math.pow(10, random.nextInt(11));
            long nanos = (random.nextLong() >> random.nextInt(40)) / round * round;
            fields.clear();
            fields.addSeconds(0, nanos);

            assertThat(fields.build().read(0, new ValueList()).toList())
                    .containsExactly(new Value(
                            BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString(), true));
        }
    }

    @Test
    void lowersTheCaseAsStringDoes() {
        String letters = "@AZ[`az{09-\u007f\0É";
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(20), 0, letters.length() - i % 2).forEach(at -> text.append(letters.charAt(at)));
            ValueList given = new ValueList(Field.Type.TEXT);
            given.add(text.toString());
            given.add(text.toString().toLowerCase(Locale.ROOT));
            ValueList lowered = new ValueList(Field.Type.TEXT);

            lowered.addLowerCase(given, 0);

            assertThat(ValueCell.equal(lowered.cell(0), lowered.words(), given.cell(1), given.words()))
                    .as(text.toString())
                    .isTrue();
        }
    }
}
