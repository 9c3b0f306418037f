package dev.lookback.protocol.binary.encode;

import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import java.util.List;

/** Gives the encoder the values of a message, or of one element in it, as the layout asks for them. */
public interface ValueSource {
    /** An element to write, with where its values come from. */
    record Item(ElementSet.Kind kind, int instance, ValueSource values) {}

    default long number(LayoutPart.Int part) {
        return part.usual();
    }

    /**
     * The value as a field would show it.
     *
     * @param size in bytes, or -1 if it is free
     * @param odd whether a flag has said that there is an odd number of digits
     */
    default String data(LayoutPart.Data part, int size, boolean odd) {
        return "";
    }

    /** Whether to write parts that may be left out, or to repeat them once more. */
    default boolean has(List<LayoutPart> parts) {
        return false;
    }

    default List<Item> elements(ElementSet set) {
        return List.of();
    }

    /** The bytes of the message that this one carries. */
    default byte[] carried(LayoutPart.Carries part) {
        return new byte[0];
    }

    /** The bytes of a message that this one encloses. They stand before any that the part after it is given. */
    default byte[] enclosed(LayoutPart.Encloses part) {
        return new byte[0];
    }

    /** Is called with every value that is written, including those that the encoder computes. */
    default void written(LayoutPart part, String value) {}

    /** How many bytes to add to the length of the element or message, to make it wrong. */
    default int lengthError() {
        return 0;
    }
}
