package dev.lookback.protocol.binary.template;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One step of a template, which adds a value to a message's fields. */
public final class Extraction {
    /** Adds a value that is no number. The message starts at index 0. */
    @FunctionalInterface
    public interface Data {
        void add(byte[] message, FieldValuesBuilder into);
    }

    private final int slot;
    private final long constant;
    private final boolean unsigned;
    private final @Nullable BitField number;
    private final @Nullable LayoutFormula formula;
    private final @Nullable Data data;

    private Extraction(
            int slot,
            long constant,
            boolean unsigned,
            @Nullable BitField number,
            @Nullable LayoutFormula formula,
            @Nullable Data data) {
        this.slot = slot;
        this.constant = constant;
        this.unsigned = unsigned;
        this.number = number;
        this.formula = formula;
        this.data = data;
    }

    static Extraction of(int slot, long constant, boolean unsigned) {
        return new Extraction(slot, constant, unsigned, null, null, null);
    }

    static Extraction of(int slot, BitField number, boolean unsigned) {
        return new Extraction(slot, 0, unsigned, number, null, null);
    }

    static Extraction of(int slot, LayoutFormula formula) {
        return new Extraction(slot, 0, false, null, formula, null);
    }

    static Extraction of(Data data) {
        return new Extraction(0, 0, false, null, null, data);
    }

    static void run(Extraction[] steps, byte[] message, long[] variables, FieldValuesBuilder into) {
        for (Extraction step : steps) {
            if (step.data != null) {
                step.data.add(message, into);
            } else {
                long value = step.number != null
                        ? step.number.in(message)
                        : step.formula != null ? step.formula.of(variables) : step.constant;
                add(step.slot, value, step.unsigned, into);
            }
        }
    }

    /** Adds a number, which may be one of 64 bits without a sign. */
    public static void add(int slot, long value, boolean unsigned, FieldValuesBuilder into) {
        if (value < 0 && unsigned) {
            into.add(slot, new BigDecimal(Long.toUnsignedString(value)));
        } else {
            into.add(slot, value);
        }
    }
}
