package dev.lookback.protocol.binary.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The layout of a protocol's messages.
 *
 * @param header the fixed first parts, which are all that recognition and framing read
 * @param more whether another message may follow this one in a datagram
 * @param padding a message may be padded to a multiple of this many bytes, beyond what its length says
 * @param variants names of forms of the protocol; the one in use is a variable with the value 1
 */
public record MessageStructure(
        List<LayoutPart> header,
        List<LayoutPart> body,
        Map<String, ElementSet> sets,
        LayoutVariables variables,
        LayoutFormula more,
        int padding,
        List<String> variants) {
    /** The padding of a protocol that ignores whatever follows a message's length in its datagram. */
    public static final int ANY_PADDING = 0;

    public ElementSet set(String name) {
        return requireNonNull(sets.get(name));
    }

    /** A fresh array for the values of the variables. */
    public long[] newVariables() {
        return new long[variables.size()];
    }

    /** Sets every variable to 0, but the one that stands for this variant, or else for the first. */
    public void reset(long[] values, String variant) {
        Arrays.fill(values, 0);
        int place = variants.isEmpty()
                ? LayoutVariables.NONE
                : variables.find(variants.contains(variant) ? variant : variants.get(0));
        if (place != LayoutVariables.NONE) {
            values[place] = 1;
        }
    }

    /** Every part of a list, and of the element sets that can be reached from it. */
    public List<LayoutPart> reachable(List<LayoutPart> parts) {
        List<LayoutPart> all = LayoutPart.flatten(parts);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof LayoutPart.Elements elements && seen.add(elements.set())) {
                all.addAll(LayoutPart.flatten(set(elements.set()).header()));
                set(elements.set()).kinds().forEach(kind -> all.addAll(LayoutPart.flatten(kind.parts())));
            }
        }
        return all;
    }

    public static boolean hasRole(List<LayoutPart> parts, LayoutPart.Role role) {
        return LayoutPart.flatten(parts).stream()
                .anyMatch(part -> (part instanceof LayoutPart.Int number && number.role() == role)
                        || (part instanceof LayoutPart.Let let && let.role() == role));
    }
}
