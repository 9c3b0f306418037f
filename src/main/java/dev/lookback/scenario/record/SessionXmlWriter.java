package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.event.value.Field;
import dev.lookback.scenario.record.RecordedMessage.Item;
import dev.lookback.scenario.record.RecordedMessage.Shape;
import dev.lookback.xml.XmlWriter.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes one session as an {@code <in-order>}, where values that all its messages share are written once. */
final class SessionXmlWriter {

    private final String usualProtocol;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> namesByLabel = new HashMap<>();
    /** By the labels of the fields. */
    private final Map<String, List<Item>> common = new HashMap<>();

    private SessionXmlWriter(String usualProtocol) {
        this.usualProtocol = usualProtocol;
    }

    static Element of(RunMerger.Session session, String usualProtocol) {
        return new SessionXmlWriter(usualProtocol).write(session);
    }

    private Element write(RunMerger.Session session) {
        List<RecordedMessage> all = Stream.concat(
                        session.chain().stream(),
                        session.unordered().values().stream().flatMap(List::stream))
                .toList();
        all.forEach(message -> message.fields().values().stream()
                .flatMap(List::stream)
                .filter(Item::correlated)
                .distinct()
                .forEach(item -> uses.merge(item.text(), 1, Integer::sum)));
        RecordedMessage first = all.get(0);
        if (all.size() > 1) {
            first.fields().keySet().forEach(field -> findCommon(field, all));
        }
        List<String> words = first.fields().keySet().stream()
                .filter(field -> common.containsKey(field.label()))
                .map(field -> words(field, requireNonNull(common.get(field.label()))))
                .toList();

        List<Element> expects = new ArrayList<>();
        for (int i = 0; i < session.chain().size(); i++) {
            expects.add(expect(session.chain().get(i), session.unordered().getOrDefault(i, List.of()), true));
        }
        return withFields(new Element("in-order", expects), words);
    }

    /** A value is written once if all messages have it. So is a constant that most have, if the others have their own. */
    private void findCommon(Field field, List<RecordedMessage> all) {
        Map<List<Item>, Integer> counts = new LinkedHashMap<>();
        for (RecordedMessage message : all) {
            List<Item> items = message.itemsOf(field);
            if (items == null) {
                return;
            }
            counts.merge(items, 1, Integer::sum);
        }
        boolean constant = counts.keySet().stream().flatMap(List::stream).noneMatch(Item::correlated);
        counts.forEach((items, count) -> {
            boolean usual = count == all.size() || (constant && count > 2 && count * 3 >= all.size() * 2);
            if (usual && items.stream().allMatch(SessionXmlWriter::isWord)) {
                common.put(field.label(), items);
            }
        });
    }

    private Element expect(RecordedMessage message, List<RecordedMessage> caused, boolean inChain) {
        List<String> words = new ArrayList<>();
        List<Element> children = new ArrayList<>();
        message.fields().forEach((field, items) -> {
            // Outside the chain, a correlation that has no value yet could take it from the wrong message.
            boolean useful = !items.equals(common.get(field.label()))
                    && (items.isEmpty()
                            || items.stream()
                                    .anyMatch(item -> !item.correlated() || uses.getOrDefault(item.text(), 0) > 1))
                    && (inChain
                            || items.stream().allMatch(item -> !item.correlated() || names.containsKey(item.text())));
            if (useful && items.stream().allMatch(SessionXmlWriter::isWord)) {
                words.add(words(field, items));
            } else if (useful) {
                items.forEach(item -> children.add(
                        new Element("field").set("name", field.label()).set("value", value(field, item))));
            }
        });
        caused.forEach(other -> children.add(expect(other, List.of(), false)));
        return withFields(withPattern(new Element("expect", children), message.shape(), usualProtocol), words);
    }

    /** Adds the attributes that say which message is meant. */
    static Element withPattern(Element element, Shape shape, String usualProtocol) {
        return element.setUnlessEmpty("protocol", shape.protocol().equals(usualProtocol) ? "" : shape.protocol())
                .setUnlessEmpty("message", shape.name())
                .setUnlessEmpty("from", shape.from())
                .setUnlessEmpty("to", shape.to());
    }

    private static boolean isWord(Item item) {
        return item.correlated()
                || (!item.text().isEmpty() && item.text().chars().noneMatch(Character::isWhitespace));
    }

    /** All the words of one field. */
    private String words(Field field, List<Item> items) {
        return items.isEmpty()
                ? field.label() + "="
                : items.stream()
                        .map(item -> field.label() + "=" + value(field, item))
                        .collect(joining(" "));
    }

    private String value(Field field, Item item) {
        if (!item.correlated()) {
            return (item.text().matches("(?s)\\s*[@$\\\\].*") ? "\\" : "") + item.text();
        }
        String label = field.label()
                .substring(field.label().lastIndexOf('.') + 1)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[sd]port$", "port");
        return "@"
                + names.computeIfAbsent(
                        item.text(),
                        key -> label
                                + (label.matches(".*\\d") ? "-" : "")
                                + namesByLabel.merge(label, 1, Integer::sum));
    }

    private static Element withFields(Element element, List<String> words) {
        return element.setUnlessEmpty(FieldLists.ATTRIBUTE, String.join(FieldLists.SEPARATOR, words));
    }
}
