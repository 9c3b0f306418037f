package dev.lookback.protocol.spi;

import dev.lookback.event.value.Field;
import java.util.Locale;

/** A value that is worked out and not read from the bytes. A definition makes it a field with {@code <field is>}. */
public interface Fact {
    String name();

    Field.Type type();

    /** How a definition spells it. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
