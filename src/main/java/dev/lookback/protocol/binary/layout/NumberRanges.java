package dev.lookback.protocol.binary.layout;

import dev.lookback.support.Numbers;
import dev.lookback.xml.SourceText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole numbers and ranges of them, as in {@code "1 5..15"}. No ranges at all stand for any number. */
public record NumberRanges(List<Range> ranges) {
    static final NumberRanges ANY = new NumberRanges(List.of());

    /** A range that includes both ends. */
    public record Range(long low, long high) {}

    static NumberRanges read(@Nullable SourceText text) {
        if (text == null) {
            return ANY;
        }
        List<Range> ranges = new ArrayList<>();
        for (SourceText word : text.words()) {
            long low = number(word.before(".."));
            long high = !word.value().contains("..")
                    ? low
                    : word.after("..").value().isEmpty() ? Long.MAX_VALUE : number(word.after(".."));
            ranges.add(new Range(low, high));
        }
        return new NumberRanges(List.copyOf(ranges));
    }

    public static long number(SourceText word) {
        BigDecimal number = Numbers.declared(word.value().strip());
        if (number == null || !Numbers.isSmallInteger(number)) {
            throw word.error(
                    "'" + word.value() + "' is not a whole number",
                    "write numbers and ranges between spaces, such as 1 5..15");
        }
        return number.longValue();
    }

    public boolean isAny() {
        return ranges.isEmpty();
    }

    public boolean contains(long value) {
        for (int i = 0; i < ranges.size(); i++) {
            if (value >= ranges.get(i).low() && value <= ranges.get(i).high()) {
                return true;
            }
        }
        return ranges.isEmpty();
    }
}
