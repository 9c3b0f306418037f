package dev.lookback.protocol.binary.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One family of type-length-value elements: their common header, and the types that are known.
 *
 * @param lengthCountsHeader whether an element's length includes its header
 * @param padding the number of bytes whose multiple each element is padded to
 * @param terminator the first byte that ends a list in place of a further element; -1 if there is none
 * @param mayBeEmpty whether the element whose header was just read may have no value, whatever its layout asks for
 */
public record ElementSet(
        String name,
        List<LayoutPart> header,
        boolean lengthCountsHeader,
        int padding,
        int terminator,
        LayoutFormula mayBeEmpty,
        List<Kind> kinds) {

    /** One type of element, and the layout of its value. */
    public record Kind(String name, long type, long vendor, List<LayoutPart> parts) {
        /** A hash of the type as a single bit of a long, so that a set of kinds fits in a long. */
        public long bit() {
            return 1L << ((type * 0x9E3779B97F4A7C15L) >>> 58);
        }
    }

    public @Nullable Kind kind(String kindName) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(kindName))
                .findFirst()
                .orElse(null);
    }
}
