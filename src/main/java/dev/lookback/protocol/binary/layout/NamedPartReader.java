package dev.lookback.protocol.binary.layout;

import dev.lookback.protocol.binary.layout.LayoutPart.Option;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads {@code <required>} and {@code <options>}: the elements of a message whose table gives their order and formats. */
final class NamedPartReader {
    private static final List<String> VALUE = List.of("value");

    private final Function<List<XmlElement>, List<LayoutPart>> parts;
    private final NumberRanges longTypes;
    private final List<String> listedIn;

    /**
     * Prepares to read.
     *
     * @param longTypes the types of the options whose length has two bytes
     * @param listedIn the fields that get the name of each option that a message has
     */
    NamedPartReader(Function<List<XmlElement>, List<LayoutPart>> parts, NumberRanges longTypes, List<String> listedIn) {
        this.parts = parts;
        this.longTypes = longTypes;
        this.listedIn = listedIn;
    }

    LayoutPart.Required required(XmlElement element) {
        element.allow("name size least long", LayoutPartReader.PARTS);
        int lengthBytes = element.has("size") ? 0 : element.flag("long", false) ? 2 : 1;
        return new LayoutPart.Required(kind(element, 0), lengthBytes, size(element));
    }

    LayoutPart.Options options(XmlElement element) {
        element.allow("", "option");
        Set<Long> types = new HashSet<>();
        List<Option> options = ProblemCollector.readEach(element.children(), option -> {
            option.allow("name type size least", LayoutPartReader.PARTS);
            SourceText written = option.required("type");
            long type = NumberRanges.number(written);
            if (type < 0 || type > 0xff || (type >= Option.FIRST_HALF && type % 16 != 0) || !types.add(type)) {
                throw written.error(
                        "an option cannot have the type " + written.value() + " here",
                        "give each its own: one below 0x80, or 0x80, 0x90 and so on for a type of half a byte");
            }
            boolean bare = type >= Option.FIRST_HALF || option.has("size");
            return new Option(kind(option, type), bare ? 0 : lengthBytes(longTypes, type), size(option));
        });
        return new LayoutPart.Options(options, longTypes, listedIn);
    }

    static int lengthBytes(NumberRanges longTypes, long type) {
        return !longTypes.isAny() && longTypes.contains(type) ? 2 : 1;
    }

    private static int size(XmlElement element) {
        if (element.has("size") && element.has("least")) {
            throw element.error("'size' is for a value without a length, and 'least' for one with", "remove one");
        }
        return element.natural("size", element.natural("least", 0));
    }

    /** An element that is not opened has one variable, so that a value can be given when it is written. */
    private ElementSet.Kind kind(XmlElement element, long type) {
        LayoutPart whole = type >= Option.FIRST_HALF
                ? new LayoutPart.Int(
                        VALUE, LayoutPart.Form.FIXED, 4, false, NumberRanges.ANY, false, LayoutPart.Role.NONE, 1, 0, 0)
                : new LayoutPart.Data(VALUE, DataKind.BYTES, null, NumberRanges.ANY, null);
        List<LayoutPart> inside = element.children().isEmpty() ? List.of(whole) : parts.apply(element.children());
        return new ElementSet.Kind(element.required("name").value().strip(), type, 0, inside);
    }
}
