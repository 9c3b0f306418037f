package dev.lookback.scenario.match;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that correlations have taken in one block, and in those around it. */
final class CorrelationValues {
    private final @Nullable CorrelationValues outer;
    private final Map<String, String> values = new HashMap<>(4);

    CorrelationValues(@Nullable CorrelationValues outer) {
        this.outer = outer;
    }

    @Nullable
    String get(String name) {
        String value = values.get(name);
        return value != null || outer == null ? value : outer.get(name);
    }

    /** Those of this block alone. */
    Map<String, String> own() {
        return Collections.unmodifiableMap(values);
    }

    CorrelationValues copy() {
        CorrelationValues copy = new CorrelationValues(outer);
        copy.values.putAll(values);
        return copy;
    }

    void bind(String name, String value) {
        if (get(name) == null) {
            values.put(name, value);
        }
    }
}
