package dev.lookback.event.address;

import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** SS7 point codes as people write them. */
public final class PointCode {
    private PointCode() {}

    /**
     * Reads a number, or three parts joined by dashes or dots.
     *
     * @param ansi whether parts are network, cluster and member of 8 bits each, as against ITU's 3, 8 and 3 bits
     * @return the point code, or -1
     */
    public static int parse(String text, boolean ansi) {
        String[] parts = text.split("[-.]", -1);
        if (parts.length == 1) {
            BigDecimal number = Numbers.undeclared(text);
            return number != null && number.toBigInteger().bitLength() <= 24 ? number.intValue() : -1;
        }
        int code = parts.length == 3 ? 0 : -1;
        for (int i = 0; i < parts.length && code >= 0; i++) {
            int bits = ansi || i == 1 ? 8 : 3;
            int part = Numbers.natural(parts[i]);
            code = part >= 0 && part < 1 << bits ? code << bits | part : -1;
        }
        return code;
    }

    /** The ITU and ANSI point codes that text such as {@code 2-100-3} can mean. Empty for any other text. */
    public static List<Integer> readings(String text) {
        return text.matches("\\d+[-.]\\d+[-.]\\d+")
                ? Stream.of(parse(text, false), parse(text, true))
                        .filter(code -> code >= 0)
                        .distinct()
                        .toList()
                : List.of();
    }
}
