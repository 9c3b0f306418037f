package dev.lookback.protocol.binary.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a declared layout. A layout is a list of them, read and written in order. */
public sealed interface LayoutPart {

    /** What a number means to the layout itself. */
    enum Role {
        NONE,
        /** In the header of a message or an element: how long it is. */
        LENGTH,
        TYPE,
        INSTANCE,
        /** In the header of an element: a number that the grammar may prescribe, such as a criticality. */
        FLAGS,
        VENDOR,
        /** A flag that says whether a vendor follows. */
        HAS_VENDOR,
        /** How many elements follow. */
        COUNT,
        /** The point code that stands for the message's sender. */
        SOURCE,
        DESTINATION,
        /** The ciphering algorithm of the connection's later messages; 0 is the null one. */
        CIPHER
    }

    /** How a number is put into bits. */
    enum Form {
        FIXED,
        /** All that is left of the enclosing part. */
        REST,
        /** Aligned PER: a count of bytes less one, in {@code bits} bits, and then those bytes. */
        COUNTED,
        BER_TAG,
        BER_LENGTH,
        PER_LENGTH,
        /** Takes no bits: its value is the next number that the carrying message passed on. */
        TOLD
    }

    /**
     * A number.
     *
     * @param names the fields and variables that get its value
     * @param valid the values that it may have
     * @param identifying whether bytes with any other value are not of this protocol at all
     * @param unit for a length, the bytes that one stands for
     * @param uncounted for a message's length, how many of its bytes that leaves out
     * @param usual the value to write if none is given
     */
    record Int(
            List<String> names,
            Form form,
            int bits,
            boolean signed,
            NumberRanges valid,
            boolean identifying,
            Role role,
            int unit,
            int uncounted,
            long usual)
            implements LayoutPart {

        public String label() {
            return names.isEmpty() ? "a reserved field" : names.get(0);
        }
    }

    /**
     * Bytes that make one value.
     *
     * @param size in bytes; null for all that is left of the enclosing part
     * @param lengths how many digits, characters or bytes the value may have
     * @param odd for digits, whether the last half byte is only filler
     */
    record Data(
            List<String> names,
            DataKind kind,
            @Nullable LayoutFormula size,
            NumberRanges lengths,
            @Nullable LayoutFormula odd)
            implements LayoutPart {
        /** Whether it takes all the remaining bytes, and any bytes are valid. */
        public boolean takesAnyRest() {
            return size == null && lengths.isAny() && (kind == DataKind.TEXT || kind == DataKind.BYTES);
        }
    }

    /** A value that is worked out from others. */
    record Let(List<String> names, LayoutFormula value, Role role) implements LayoutPart {}

    /** Something that must be true, and what is wrong if it is not. */
    record Check(LayoutFormula test, String fault) implements LayoutPart {}

    /** The first branch whose test is true. */
    record Choice(List<Branch> branches) implements LayoutPart {
        @Override
        public List<LayoutPart> parts() {
            return branches.stream().flatMap(branch -> branch.parts().stream()).toList();
        }
    }

    record Branch(LayoutFormula test, List<LayoutPart> parts) {}

    /** Parts that are there if anything is left. */
    record IfMore(List<LayoutPart> parts) implements LayoutPart {}

    /** Parts that are repeated {@code count} times or, if that is null, until no bytes are left. */
    record Repeat(@Nullable LayoutFormula count, List<LayoutPart> parts) implements LayoutPart {}

    /** A length, then that many bytes, which hold these parts and perhaps more. */
    record Sized(Int length, List<LayoutPart> parts) implements LayoutPart {}

    /** A number that says how many bytes further on these parts are, as in SS7; 0 if they are not there. */
    record Pointer(Int offset, List<LayoutPart> parts) implements LayoutPart {}

    /** Numbers whose bits are taken from the low end of each byte, and whose first byte is the lowest. */
    record LsbFirst(List<LayoutPart> parts) implements LayoutPart {}

    /** Elements of the named set, up to the end of the enclosing part. */
    record Elements(String set) implements LayoutPart {}

    /** Parts that are read without advancing, and never written. A fault in them counts only as a doubt. */
    record Peek(List<LayoutPart> parts) implements LayoutPart {}

    /**
     * A carried message, of the first of these protocols that fits. All formulas but the size are evaluated at the end
     * of the carrier.
     *
     * @param size in bytes; null for all that is left of the enclosing part
     * @param sequence what the link's retransmissions of it share
     * @param unless whether the bytes are no message after all
     * @param partial whether the bytes are only the start of the message
     * @param tells the numbers that the message's own layout needs
     */
    record Carries(
            List<String> protocols,
            @Nullable LayoutFormula size,
            @Nullable LayoutFormula sequence,
            LayoutFormula unless,
            LayoutFormula partial,
            List<LayoutFormula> tells)
            implements LayoutPart {}

    /**
     * Says that the rest of the enclosing part is a message too, and does not move on. The formulas are evaluated at the
     * end of the outer message.
     */
    record Encloses(String protocol, List<LayoutFormula> tells) implements LayoutPart {}

    /**
     * Says that the rest of the enclosing part is a segment of longer data, and does not move on. The formulas are
     * evaluated at the end of the message.
     *
     * @param when whether it is a segment at all
     * @param remaining how many segments follow it; null if the protocol only says that there are more
     */
    record Segment(
            String field,
            LayoutFormula when,
            List<LayoutFormula> key,
            LayoutFormula first,
            LayoutFormula more,
            @Nullable LayoutFormula remaining)
            implements LayoutPart {}

    /** Says that the rest of the message is ciphered if the test is true. If it cannot be read, the fields are 1. */
    record Ciphered(List<String> names, LayoutFormula test) implements LayoutPart {}

    /**
     * Decimal digits that are read without moving on, and never written. A filler ends its range of half bytes.
     *
     * @param back how many bytes before this part the counting starts
     * @param halves the half bytes that hold the digits, in order; the low half of a byte counts first
     * @param odd whether a flag has said that their number is odd; null if there is no such flag
     */
    record ScatteredDigits(
            List<String> names,
            int back,
            NumberRanges halves,
            NumberRanges lengths,
            @Nullable LayoutFormula odd) implements LayoutPart {}

    /**
     * A mandatory element, which has its place and no type.
     *
     * @param lengthBytes the size of its length; 0 if it has none
     * @param size that of its value or, if it has a length, the least
     */
    record Required(ElementSet.Kind kind, int lengthBytes, int size) implements LayoutPart {
        @Override
        public List<LayoutPart> parts() {
            return kind.parts();
        }
    }

    /**
     * Optional elements up to the end of the enclosing part, each at most once and in this order.
     *
     * @param longTypes the types whose length has two bytes, known or not
     * @param listedIn the fields that get the name of each one that is there
     */
    record Options(List<Option> options, NumberRanges longTypes, List<String> listedIn) implements LayoutPart {
        @Override
        public List<LayoutPart> parts() {
            return options.stream()
                    .flatMap(option -> option.kind().parts().stream())
                    .toList();
        }

        public int lengthBytes(long type) {
            return NamedPartReader.lengthBytes(longTypes, type);
        }
    }

    /** One of the {@link Options}. Its sizes are as those of a {@link Required}. */
    record Option(ElementSet.Kind kind, int lengthBytes, int size) {
        /** A type from here on has half a byte, and its value has the other half. */
        public static final int FIRST_HALF = 0x80;
    }

    /** A part with no bits of its own. */
    enum Mark implements LayoutPart {
        /** Skip to the start of the next byte. */
        ALIGN,
        /** Nothing may be left. */
        END,
        /** This is not a message of the protocol, though it may stand beside one. */
        IGNORE
    }

    /** The parts directly inside this one, without the number that a {@link Sized} or {@link Pointer} starts with. */
    default List<LayoutPart> parts() {
        return List.of();
    }

    /** The fields and variables that this part itself gives a value. */
    default List<String> names() {
        return List.of();
    }

    /** Every part in a list, however deep, without looking into element sets. */
    static List<LayoutPart> flatten(List<LayoutPart> parts) {
        List<LayoutPart> all = new ArrayList<>();
        for (LayoutPart part : parts) {
            all.add(part);
            if (part instanceof Sized sized) {
                all.add(sized.length());
            } else if (part instanceof Pointer pointer) {
                all.add(pointer.offset());
            }
            all.addAll(flatten(part.parts()));
        }
        return all;
    }
}
