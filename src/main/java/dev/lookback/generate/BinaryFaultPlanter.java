package dev.lookback.generate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.generate.GeneratedMessage.Damage;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.BinaryLayout;
import dev.lookback.protocol.binary.layout.DataKind;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.LayoutPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plants faults in a binary message. The definition says which values are invalid and which elements mandatory. */
final class BinaryFaultPlanter {
    /** The width of the narrowest id that has no fixed width: S1AP's eNB-UE-S1AP-ID. */
    private static final int ID_BITS = 24;

    /** An element, with the list that it is in and its path from the top. */
    private record LocatedElement(BinaryDraft element, List<BinaryDraft> siblings, List<BinaryDraft> path) {}

    private final BinaryDraft outermost;
    private final BinaryDraft message;
    private final Protocol protocol;
    private final Random random;
    private final List<LocatedElement> places = new ArrayList<>();

    BinaryFaultPlanter(BinaryDraft draft, ProtocolCatalog catalog, Random random) {
        this.outermost = draft;
        this.message = draft.innermost();
        this.protocol = DraftValueSource.protocolOf(message, catalog);
        this.random = random;
        // Encoding sets the kind and instance of each element.
        var unused = draft.encode(catalog);
        collect(message, List.of());
    }

    private void collect(BinaryDraft parent, List<BinaryDraft> above) {
        for (BinaryDraft element : parent.elements) {
            List<BinaryDraft> path =
                    Stream.concat(above.stream(), Stream.of(element)).toList();
            places.add(new LocatedElement(element, parent.elements, path));
            collect(element, path);
        }
    }

    @Nullable
    Damage plant(FaultKind fault) {
        Collections.shuffle(places, random);
        return switch (fault) {
            case ELEMENT_MISSING -> first(place -> place.siblings().remove(place.element()));
            case REPEATED -> first(place -> place.siblings().add(place.element().copy()));
            case BAD_CONTENT -> first(place -> invalidateValue(place.element()));
            case SHUFFLED -> shuffle();
            case BAD_LENGTH -> badLength();
            case WRONG_ID -> wrongId();
            case LOST, LATE, REORDERED -> null;
        };
    }

    private @Nullable Damage first(Predicate<LocatedElement> change) {
        for (LocatedElement place : places) {
            boolean mandatory = isMandatory(place);
            if (change.test(place)) {
                return new Damage(
                        place.path().stream().map(element -> element.name).collect(joining("/")), mandatory);
            }
        }
        return null;
    }

    /** Whether the definition always requires this element, and no sibling also meets that requirement. */
    private boolean isMandatory(LocatedElement place) {
        ElementGrammar.Lists mandatory =
                ((BinaryLayout) protocol.encoding()).grammar().mandatory();
        return IntStream.range(0, place.path.size()).anyMatch(from -> {
            List<ElementPath> paths = from == 0
                    ? mandatory.ofMessage(protocol.naming().typeOf(message.name).names())
                    : mandatory.ofGroup(place.path.get(from - 1).name);
            return paths.stream().anyMatch(path -> path.condition() == null && leadsOnlyTo(path, place, from));
        });
    }

    private static boolean leadsOnlyTo(ElementPath path, LocatedElement place, int from) {
        List<ElementPath.Step> steps = path.steps();
        Stream<BinaryDraft> alike = place.siblings.stream().filter(sibling -> matches(path.last(), sibling));
        return from + steps.size() == place.path.size()
                && IntStream.range(0, steps.size()).allMatch(i -> matches(steps.get(i), place.path.get(from + i)))
                && alike.count() == 1;
    }

    private static boolean matches(ElementPath.Step step, BinaryDraft element) {
        return step.matches(element.kind, element.instance);
    }

    /** Replaces one of an element's values by an invalid one. Returns false if it has no such value. */
    private boolean invalidateValue(BinaryDraft element) {
        List<LayoutPart> parts = LayoutPart.flatten(requireNonNull(element.kind).parts());
        // If the layout branches on a number, changing it would make the draft's other values impossible to encode.
        boolean hasBranches = parts.stream().anyMatch(part -> part instanceof LayoutPart.Choice);
        for (LayoutPart part : parts) {
            String bad = part instanceof LayoutPart.Int number && !hasBranches
                    ? invalid(number)
                    : part instanceof LayoutPart.Data data ? invalid(data) : null;
            for (String name : bad == null ? List.<String>of() : part.names()) {
                if (element.values.containsKey(name)) {
                    element.values.put(name, List.of(requireNonNull(bad)));
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable String invalid(LayoutPart.Int number) {
        long largest = number.form() == LayoutPart.Form.FIXED ? (1L << Math.min(number.bits(), 31)) - 1 : 255;
        if (!number.valid().contains(0)) {
            return "0";
        }
        return number.valid().contains(largest) ? null : Long.toString(largest);
    }

    private static @Nullable String invalid(LayoutPart.Data data) {
        boolean free = data.size() == null && data.kind() != DataKind.ADDRESS;
        return free && !data.lengths().contains(0) ? "" : null;
    }

    private @Nullable Damage shuffle() {
        List<BinaryDraft> before = List.copyOf(message.elements);
        for (int tries = 0; tries < 10 && message.elements.equals(before); tries++) {
            Collections.shuffle(message.elements, random);
        }
        return message.elements.equals(before) ? null : new Damage("", false);
    }

    private Damage badLength() {
        if (!message.elements.isEmpty()) {
            BinaryDraft last = message.elements.get(message.elements.size() - 1);
            // The error is larger than any padding, so the element runs past the end of the message.
            last.lengthError = 4 + random.nextInt(20);
            return new Damage(last.name, true);
        }
        if (message == outermost) {
            message.lengthError = 4 * (1 + random.nextInt(5));
        } else {
            message.shortened = true;
        }
        return new Damage("", true);
    }

    private @Nullable Damage wrongId() {
        List<BinaryDraft> holders = new ArrayList<>(List.of(message));
        places.forEach(place -> holders.add(place.element()));
        for (BinaryDraft holder : holders) {
            if (!holder.ids.isEmpty()) {
                String field = holder.ids.get(random.nextInt(holder.ids.size()));
                holder.values.put(field, List.of(otherId(holder, field)));
                return new Damage(field, true);
            }
        }
        return null;
    }

    /** A value of the same form that is far from the ids in use, so that the fault stays in its own session. */
    private String otherId(BinaryDraft holder, String field) {
        String id = requireNonNull(holder.values.get(field)).get(0);
        List<LayoutPart> parts =
                holder.kind == null ? ((BinaryLayout) protocol.encoding()).parts() : holder.kind.parts();
        LayoutPart.Int narrowest = LayoutPart.flatten(parts).stream()
                .filter(part -> part instanceof LayoutPart.Int && part.names().contains(field))
                .map(LayoutPart.Int.class::cast)
                .min(Comparator.comparingInt(LayoutPart.Int::bits))
                .orElse(null);
        if (narrowest == null) {
            int middle = id.length() / 2;
            return id.substring(0, middle) + (id.charAt(middle) == '9' ? '8' : '9') + id.substring(middle + 1);
        }
        // Flows count their ids up from the low bits, and a top bit may be a flag.
        int bit = Math.min(narrowest.form() == LayoutPart.Form.FIXED ? narrowest.bits() : ID_BITS, ID_BITS) - 2;
        long number = Long.parseLong(id);
        while (bit > 0 && !narrowest.valid().contains(number ^ (1L << bit))) {
            bit--;
        }
        return Long.toString(number ^ (1L << bit));
    }
}
