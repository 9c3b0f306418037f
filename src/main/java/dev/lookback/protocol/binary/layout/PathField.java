package dev.lookback.protocol.binary.layout;

import dev.lookback.event.value.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field that has the values of another, but only from the elements at some paths.
 *
 * @param of the field inside those elements; empty to have each element's type as the value
 * @param where what must be true of the element's own numbers
 */
public record PathField(
        Field field,
        List<ElementPath> paths,
        String of,
        @Nullable LayoutFormula where) {}
