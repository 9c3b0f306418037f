package dev.lookback.generate;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.BinaryLayout;
import dev.lookback.protocol.binary.encode.ValueSource;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a draft's values to the encoder. It is an error if the layout has no place for one of them. */
final class DraftValueSource implements ValueSource {
    private final BinaryDraft draft;
    private final Map<String, List<String>> values;
    private final ProtocolCatalog catalog;
    private final String variant;
    private final Map<String, Integer> taken = new HashMap<>();
    private final List<BinaryDraft> waiting;
    private final List<DraftValueSource> children = new ArrayList<>();

    private DraftValueSource(
            BinaryDraft draft, Map<String, List<String>> values, ProtocolCatalog catalog, String variant) {
        this.draft = draft;
        this.values = values;
        this.catalog = catalog;
        this.variant = variant;
        this.waiting = new ArrayList<>(draft.elements);
    }

    static Protocol protocolOf(BinaryDraft draft, ProtocolCatalog catalog) {
        return requireNonNull(catalog.protocol(draft.protocol), draft.protocol);
    }

    static byte[] encode(BinaryDraft draft, ProtocolCatalog catalog, String variant) {
        Protocol protocol = protocolOf(draft, catalog);
        Map<Field, String> implied = protocol.naming().valuesOf(draft.name);
        if (implied.isEmpty() && !draft.name.isEmpty()) {
            throw new BadInputException(
                    "the definition of " + draft.protocol + " has no message " + draft.name + " to generate");
        }
        Map<String, List<String>> values = new HashMap<>(draft.values);
        implied.forEach((field, value) -> values.putIfAbsent(field.name(), List.of(value)));
        DraftValueSource source = new DraftValueSource(draft, values, catalog, variant);
        byte[] bytes = ((BinaryLayout) protocol.encoding()).encode(source, variant);
        source.checkAllTaken(draft.protocol + " " + draft.name);
        return draft.shortened ? Arrays.copyOf(bytes, bytes.length - 1) : bytes;
    }

    private void checkAllTaken(String where) {
        List<String> left = new ArrayList<>(draft.values.keySet());
        left.removeAll(taken.keySet());
        waiting.forEach(element -> left.add(element.name));
        if (!left.isEmpty()) {
            throw new BadInputException(
                    "the definition has no place for " + left + " in " + where + ", so it cannot be generated");
        }
        children.forEach(child -> child.checkAllTaken(where + "/" + child.draft.name));
    }

    private @Nullable String take(LayoutPart part) {
        for (String name : part.names()) {
            List<String> list = values.get(name);
            if (list != null) {
                return list.get(Math.min(taken.merge(name, 1, Integer::sum), list.size()) - 1);
            }
        }
        return null;
    }

    @Override
    public long number(LayoutPart.Int part) {
        String value = take(part);
        return value == null
                ? part.usual()
                : requireNonNull(Numbers.declared(value), value).longValue();
    }

    @Override
    public String data(LayoutPart.Data part, int size, boolean odd) {
        return Objects.requireNonNullElse(take(part), "");
    }

    @Override
    public boolean has(List<LayoutPart> parts) {
        return LayoutPart.flatten(parts).stream()
                .anyMatch(part -> (part instanceof LayoutPart.Elements && !waiting.isEmpty())
                        || ((part instanceof LayoutPart.Carries || part instanceof LayoutPart.Encloses)
                                && draft.carried != null)
                        || part.names().stream()
                                .anyMatch(name -> taken.getOrDefault(name, 0)
                                        < values.getOrDefault(name, List.of()).size()));
    }

    @Override
    public List<Item> elements(ElementSet set) {
        List<Item> items = new ArrayList<>();
        for (Iterator<BinaryDraft> elements = waiting.iterator(); elements.hasNext(); ) {
            BinaryDraft element = elements.next();
            int colon = element.name.indexOf(':');
            ElementSet.Kind kind = set.kind(colon < 0 ? element.name : element.name.substring(0, colon));
            if (kind != null) {
                elements.remove();
                DraftValueSource child = new DraftValueSource(element, element.values, catalog, variant);
                children.add(child);
                element.kind = kind;
                element.instance = colon < 0 ? 0 : Numbers.natural(element.name.substring(colon + 1));
                items.add(new Item(kind, element.instance, child));
            }
        }
        return items;
    }

    @Override
    public byte[] carried(LayoutPart.Carries part) {
        return draft.carried == null ? new byte[0] : encode(draft.carried, catalog, variant);
    }

    @Override
    public byte[] enclosed(LayoutPart.Encloses part) {
        return draft.carried == null ? new byte[0] : encode(draft.carried, catalog, variant);
    }

    @Override
    public int lengthError() {
        return draft.lengthError;
    }
}
