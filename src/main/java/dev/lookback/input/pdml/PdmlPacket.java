package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is kept of one {@code <packet>}: its protocol elements, and the fields that a rule or the decoder needs. */
public final class PdmlPacket {
    /** In the order of the document. */
    public final List<Layer> layers = new ArrayList<>();

    public final List<Item> items = new ArrayList<>();

    /** Whether every field from here on is of use. */
    boolean keptWhole;

    /** In JSON, a protocol with a definition whose message's bytes are not there; else empty. */
    public String withoutBytes = "";

    /** A {@code <field>}. Its position counts from the start of whichever buffer Wireshark dissected. */
    public record Item(String name, Layer layer, String show, String hex, int position, int size) {
        /** Null if the value is not hexadecimal. */
        byte @Nullable [] bytes() {
            return MessageByteExtractor.parse(hex, 0, hex.length());
        }

        public long number() {
            int natural = Numbers.natural(show);
            if (natural >= 0) {
                return natural;
            }
            BigDecimal number = Numbers.declared(show);
            return number == null ? Envelope.ABSENT : number.longValue();
        }
    }

    /** A {@code <proto>}. Its items, and those of the layers nested in it, run from {@code first} to {@code end}. */
    public static final class Layer {
        final String name;
        final @Nullable Layer parent;
        final int position;
        final int size;
        final int first;
        public int end;

        public Layer(String name, @Nullable Layer parent, int position, int size, int first) {
            this.name = name;
            this.parent = parent;
            this.position = position;
            this.size = size;
            this.first = first;
        }

        boolean isInside(Layer other) {
            return parent != null && (parent == other || parent.isInside(other));
        }
    }

    /** The names in a text that separates them by white space. */
    public static Set<String> fieldNames(String text) {
        return Set.of(text.split("\\s+"));
    }

    List<Item> itemsOf(Layer layer) {
        return items.subList(layer.first, layer.end);
    }

    /** The outermost layers after one, up to the next of its name. */
    List<Layer> carriedBy(Layer layer) {
        return layers.subList(layers.indexOf(layer) + 1, layers.size()).stream()
                .filter(later -> later.parent == null)
                .takeWhile(later -> !later.name.equals(layer.name))
                .toList();
    }

    @Nullable
    Item find(Layer layer, String name) {
        for (int i = layer.first; i < layer.end; i++) {
            if (items.get(i).name().equals(name)) {
                return items.get(i);
            }
        }
        return null;
    }

    /** The first field of this name anywhere in the packet. */
    @Nullable
    Item find(String name) {
        for (Item item : items) {
            if (item.name().equals(name)) {
                return item;
            }
        }
        return null;
    }

    /** The bytes of a field; null if it is not there, or its value is not hexadecimal. */
    byte @Nullable [] bytes(Layer layer, String name) {
        Item item = find(layer, name);
        return item == null ? null : item.bytes();
    }

    long number(Layer layer, String name) {
        Item item = find(layer, name);
        return item == null ? Envelope.ABSENT : item.number();
    }

    long number(String name) {
        Item item = find(name);
        return item == null ? Envelope.ABSENT : item.number();
    }

    /** The number in a field that older versions of Wireshark name differently. */
    long number(String name, String olderName) {
        long number = number(name);
        return number >= 0 ? number : number(olderName);
    }
}
