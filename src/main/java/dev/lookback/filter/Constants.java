package dev.lookback.filter;

import dev.lookback.event.Bytes;
import dev.lookback.event.Values;
import java.util.List;

/** Literals to compare values with. One that has a number stands for that beside a number, and for its text beside text. */
final class Constants {
    private final byte[][] texts;
    private final Values numbers = new Values();

    Constants(List<Expr.Literal> literals) {
        texts = new byte[literals.size()][];
        for (int i = 0; i < texts.length; i++) {
            Expr.Literal literal = literals.get(i);
            texts[i] = Bytes.of(literal.text());
            if (literal.number() == null) {
                numbers.add(literal.text());
            } else {
                numbers.add(literal.number());
            }
        }
    }

    boolean contain(Values values, int index) {
        boolean text = values.isText(index);
        for (int i = 0; i < texts.length; i++) {
            if (text
                    ? Bytes.equal(values.bytes(), values.from(index), values.to(index), texts[i], 0, texts[i].length)
                    : Relations.equal(values, index, numbers, i)) {
                return true;
            }
        }
        return false;
    }
}
