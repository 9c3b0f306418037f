package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.scenario.record.RecordedMessage.Item;
import dev.lookback.scenario.record.RecordedMessage.Shape;
import dev.lookback.xml.XmlWriter.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes one session as an {@code <in-order>}, where values that all its messages share are written once. */
final class SessionXmlWriter {
    /** A list of fields is wrapped at about this many characters. */
    private static final int WIDTH = 108;

    private static final String CONTINUATION = "\n" + " ".repeat(12);

    private final String usualProtocol;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> namesByLabel = new HashMap<>();
    private final Set<Field> common = new LinkedHashSet<>();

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
        first.fields().forEach((field, items) -> {
            boolean shared = all.stream()
                    .allMatch(message ->
                            message.shape().protocol().equals(first.shape().protocol())
                                    && items.equals(message.fields().get(field)));
            if (all.size() > 1 && shared && items.stream().allMatch(SessionXmlWriter::isWord)) {
                common.add(field);
            }
        });
        List<String> words = new ArrayList<>();
        common.forEach(
                field -> words.addAll(words(field, requireNonNull(first.fields().get(field)))));
        List<Element> expects = new ArrayList<>();
        for (int i = 0; i < session.chain().size(); i++) {
            expects.add(expect(session.chain().get(i), session.unordered().getOrDefault(i, List.of()), true));
        }
        return withFields(new Element("in-order", expects), words);
    }

    private Element expect(RecordedMessage message, List<RecordedMessage> caused, boolean inChain) {
        List<String> words = new ArrayList<>();
        List<Element> children = new ArrayList<>();
        message.fields().forEach((field, items) -> {
            // Outside the chain, a correlation that has no value yet could take it from the wrong message.
            boolean useful = !common.contains(field)
                    && items.stream().anyMatch(item -> !item.correlated() || uses.getOrDefault(item.text(), 0) > 1)
                    && (inChain
                            || items.stream().allMatch(item -> !item.correlated() || names.containsKey(item.text())));
            if (useful && items.stream().allMatch(SessionXmlWriter::isWord)) {
                words.addAll(words(field, items));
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

    private List<String> words(Field field, List<Item> items) {
        return items.stream()
                .map(item -> field.label() + "=" + value(field, item))
                .toList();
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

    /** Adds the attribute {@code fields}, over as many lines as it takes. */
    private static Element withFields(Element element, List<String> words) {
        StringBuilder text = new StringBuilder();
        // The element's other attributes come first on the line, and their map's text is about as long.
        int column = element.attributes().toString().length() + "<expect fields=".length();
        for (String word : words) {
            boolean full = !text.isEmpty() && column + word.length() > WIDTH;
            text.append(full ? CONTINUATION : " ").append(word);
            column = (full ? 0 : column + 1) + word.length();
        }
        return element.setUnlessEmpty("fields", text.toString().stripLeading());
    }
}
