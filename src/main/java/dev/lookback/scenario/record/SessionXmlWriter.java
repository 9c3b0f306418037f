package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.event.value.Field;
import dev.lookback.xml.XmlEscaper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one session as an {@code <in-order>}, with correlations named after their fields and common values hoisted. */
final class SessionXmlWriter {
    private static final int WIDTH = 120;

    private final String usualProtocol;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> namesByLabel = new HashMap<>();
    private final Set<Field> hoisted = new LinkedHashSet<>();
    private final StringBuilder text = new StringBuilder();

    private SessionXmlWriter(String usualProtocol) {
        this.usualProtocol = usualProtocol;
    }

    static String of(RunMerger.Session session, String usualProtocol) {
        return new SessionXmlWriter(usualProtocol).write(session);
    }

    private String write(RunMerger.Session session) {
        List<RecordedMessage> all = Stream.concat(
                        session.chain().stream(),
                        session.loose().values().stream().flatMap(List::stream))
                .toList();
        all.forEach(seen -> seen.fields().values().stream()
                .flatMap(List::stream)
                .filter(RecordedMessage.Item::tied)
                .distinct()
                .forEach(item -> uses.merge(item.text(), 1, Integer::sum)));
        RecordedMessage first = all.get(0);
        first.fields().forEach((field, items) -> {
            boolean shared = all.stream()
                    .allMatch(
                            seen -> seen.shape().protocol().equals(first.shape().protocol())
                                    && items.equals(seen.fields().get(field)));
            if (all.size() > 1 && shared && items.stream().allMatch(SessionXmlWriter::isWord)) {
                hoisted.add(field);
            }
        });
        text.append("<in-order");
        attribute(
                "fields",
                hoisted.stream()
                        .flatMap(field ->
                                words(field, requireNonNull(first.fields().get(field))).stream())
                        .toList());
        text.append(">\n");
        for (int i = 0; i < session.chain().size(); i++) {
            expect(session.chain().get(i), session.loose().getOrDefault(i, List.of()), "  ", true);
        }
        return text.append("</in-order>\n").toString();
    }

    private void expect(RecordedMessage seen, List<RecordedMessage> caused, String indent, boolean inChain) {
        RecordedMessage.Shape shape = seen.shape();
        text.append(indent).append("<expect").append(pattern(shape, usualProtocol));
        List<String> words = new ArrayList<>();
        List<String> children = new ArrayList<>();
        seen.fields().forEach((field, items) -> {
            // Outside the chain, a correlation that has no value yet could race with the chain for it.
            boolean telling = items.stream().anyMatch(item -> !item.tied() || uses.getOrDefault(item.text(), 0) > 1)
                    && (inChain || items.stream().allMatch(item -> !item.tied() || names.containsKey(item.text())));
            if (telling && !hoisted.contains(field) && items.stream().allMatch(SessionXmlWriter::isWord)) {
                words.addAll(words(field, items));
            } else if (telling && !hoisted.contains(field)) {
                items.forEach(item -> children.add("<field name=\"" + field.label() + "\" value=\""
                        + XmlEscaper.escape(value(field, item)) + "\"/>"));
            }
        });
        attribute("fields", words);
        text.append(children.isEmpty() && caused.isEmpty() ? "/>\n" : ">\n");
        children.forEach(child -> text.append(indent).append("  ").append(child).append('\n'));
        caused.forEach(other -> expect(other, List.of(), indent + "  ", false));
        text.append(children.isEmpty() && caused.isEmpty() ? "" : indent + "</expect>\n");
    }

    /** The attributes that say which message it is, each after a space. */
    static String pattern(RecordedMessage.Shape shape, String usualProtocol) {
        List<String> values = List.of(
                shape.protocol().equals(usualProtocol) ? "" : shape.protocol(), shape.name(), shape.from(), shape.to());
        List<String> attributes = List.of("protocol", "message", "from", "to");
        return IntStream.range(0, values.size())
                .filter(i -> !values.get(i).isEmpty())
                .mapToObj(i -> " " + attributes.get(i) + "=\"" + XmlEscaper.escape(values.get(i)) + "\"")
                .collect(joining());
    }

    private static boolean isWord(RecordedMessage.Item item) {
        return item.tied() || (!item.text().isEmpty() && item.text().chars().noneMatch(Character::isWhitespace));
    }

    private List<String> words(Field field, List<RecordedMessage.Item> items) {
        return items.stream()
                .map(item -> XmlEscaper.escape(field.label() + "=" + value(field, item)))
                .toList();
    }

    private String value(Field field, RecordedMessage.Item item) {
        if (!item.tied()) {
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

    /** Appends an attribute of words, over as many lines as it takes. */
    private void attribute(String name, List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = (i == 0 ? name + "=\"" : "") + words.get(i) + (i == words.size() - 1 ? "\"" : "");
            text.append(text.length() - text.lastIndexOf("\n") + word.length() > WIDTH ? "\n          " : " ")
                    .append(word);
        }
    }
}
