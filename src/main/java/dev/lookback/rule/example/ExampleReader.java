package dev.lookback.rule.example;

import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.input.json.MessageLine;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.support.NameSuggester;
import dev.lookback.support.Times;
import dev.lookback.xml.Location;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the lines of an example, each of the form {@code [!] [+DELAY] [SENDER > RECEIVER] [PROTOCOL/]NAME FIELD=VALUE…}.
 * A line gets the fields that its name implies, and the file's defaults for those that it does not mention.
 */
final class ExampleReader {
    private static final long START = 1_700_000_000 * Times.SECOND;
    private static final long USUAL_DELAY = 10 * Times.MILLISECOND;
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\")+|\"");

    private final XmlElement root;
    private final ProtocolCatalog catalog;
    private final String usualProtocol;
    private final Set<String> fieldsRead;

    /** A message of an example; {@code marked} if the line starts with "!", which says that this one fails. */
    record Step(MessageLine line, boolean marked, Location location) {}

    /** {@code fieldsRead} are those that the invariant reads, which need no declaration. */
    ExampleReader(XmlElement root, ProtocolCatalog catalog, String usualProtocol, Set<String> fieldsRead) {
        this.root = root;
        this.catalog = catalog;
        this.usualProtocol = usualProtocol;
        this.fieldsRead = fieldsRead;
    }

    List<Step> read(XmlElement example) {
        List<Step> steps = new ArrayList<>();
        SourceText text = example.text();
        long time = START;
        for (int from = 0, to; from < text.value().length(); from = to + 1) {
            to = (text.value() + "\n").indexOf('\n', from);
            Deque<SourceText> words = words(text.part(from, to));
            if (!words.isEmpty() && !words.getFirst().value().startsWith("#")) {
                steps.add(step(words, steps.size() + 1, time));
                time = steps.get(steps.size() - 1).line().time;
            }
        }
        if (steps.isEmpty()) {
            throw example.error(
                    "the example has no messages", "write one a line, such as: alice > bob INVITE Call-ID=c1");
        }
        return steps;
    }

    private static Deque<SourceText> words(SourceText text) {
        Deque<SourceText> words = new ArrayDeque<>();
        for (Matcher word = WORD.matcher(text.value()); word.find(); ) {
            if (word.group().equals("\"")) {
                throw text.part(word.start(), word.end()).error("this string is never closed", "add the closing \"");
            }
            words.add(text.part(word.start(), word.end()));
        }
        return words;
    }

    private Step step(Deque<SourceText> words, int number, long before) {
        SourceText first = words.getFirst();
        boolean marked = first.value().equals("!") && words.poll() != null;
        MessageLine line = new MessageLine();
        line.frame = number;
        SourceText word = next(words, first);
        line.time = before + USUAL_DELAY;
        if (word.value().startsWith("+")) {
            line.time = Math.min(
                    Times.LATEST, before + word.part(1, word.value().length()).duration());
            word = next(words, first);
        }
        if (!words.isEmpty()
                && List.of(">", "->", "→").contains(words.getFirst().value())) {
            words.remove();
            Endpoint source = NodeSet.endpoint(word.value());
            Endpoint destination = NodeSet.endpoint(next(words, first).value());
            line.source = source.shown();
            line.sourcePort = source.port();
            line.destination = destination.shown();
            line.destinationPort = destination.port();
            word = next(words, first);
        }
        int slash = word.value().indexOf('/');
        line.protocol = slash < 0 ? usualProtocol : word.value().substring(0, slash);
        ProtocolNameResolver vocabulary =
                new ProtocolNameResolver(catalog, line.protocol, SourceText::value, new ReferencedNames(), null);
        line.name = vocabulary.message(word.part(slash + 1, word.value().length()));
        fill(line, words, vocabulary, first.locate(0).document());
        return new Step(line, marked, first.locate(0));
    }

    private static SourceText next(Deque<SourceText> words, SourceText first) {
        if (words.isEmpty() || words.getFirst().value().contains("=")) {
            throw (words.isEmpty() ? first : words.getFirst())
                    .error("the line names no message", "write: SENDER > RECEIVER NAME FIELD=VALUE …");
        }
        return words.remove();
    }

    private void fill(MessageLine line, Deque<SourceText> words, ProtocolNameResolver vocabulary, SourceFile file) {
        Map<String, List<String>> fields = assignments(words, vocabulary);
        Protocol protocol = catalog.protocol(line.protocol);
        List<String> names = protocol == null
                ? List.of(line.name)
                : protocol.naming().typeOf(line.name).names();
        if (protocol != null) {
            protocol.naming()
                    .valuesOf(line.name)
                    .forEach((field, value) -> fields.putIfAbsent(field.name(), List.of(value)));
        }
        List<XmlElement> defaults = new ArrayList<>(root.children("example-defaults"));
        // The defaults in a part of a pack are for that part alone.
        List<SourceFile> applying = List.of(root.location().document(), file);
        defaults.removeIf(element -> !applying.contains(element.location().document()));
        Collections.reverse(defaults);
        for (XmlElement element : defaults) {
            element.allowWithText("protocol message", "");
            List<String> chosen =
                    element.words("message").stream().map(SourceText::value).toList();
            if (element.string("protocol", root.string("protocol", line.protocol))
                            .equals(line.protocol)
                    && (chosen.isEmpty() || !Collections.disjoint(chosen, names))) {
                assignments(words(element.text()), vocabulary).forEach(fields::putIfAbsent);
            }
        }
        fields.put(BuiltinField.NAME.field().name(), List.of(line.name));
        fields.forEach((field, values) -> {
            for (String value : field.equals(BuiltinField.NAME.field().name()) ? List.<String>of() : values) {
                List<String> copied =
                        value.startsWith("@") ? fields.getOrDefault(value.substring(1), List.of()) : List.of(value);
                copied.forEach(one -> line.add(field, one.replace("\"", ""), false));
            }
        });
    }

    /** Values by field. {@code FIELD=} gives it none, and {@code FIELD=@OTHER} those of another. */
    private Map<String, List<String>> assignments(Deque<SourceText> words, ProtocolNameResolver vocabulary) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (SourceText word : words) {
            int equals = word.value().indexOf('=');
            if (equals <= 0) {
                throw word.error(
                        "expected FIELD=VALUE but found '" + word.value() + "'",
                        "put a value with spaces in double quotes");
            }
            List<String> values =
                    fields.computeIfAbsent(field(word.part(0, equals), vocabulary), name -> new ArrayList<>());
            SourceText value = word.part(equals + 1, word.value().length());
            if (value.value().startsWith("@")) {
                values.add("@" + field(value.part(1, value.value().length()), vocabulary));
            } else if (!value.value().isEmpty()) {
                values.add(value.value());
            }
        }
        return fields;
    }

    private String field(SourceText name, ProtocolNameResolver vocabulary) {
        Field field = vocabulary.field(name);
        Protocol protocol = catalog.protocol(vocabulary.protocolName());
        if (protocol != null && catalog.field(field.name()) == null && !fieldsRead.contains(field.name())) {
            List<String> known = Stream.of(
                            protocol.aliases().keySet(), protocol.fields().keySet(), fieldsRead)
                    .flatMap(Set::stream)
                    .toList();
            throw name.error("unknown field '" + name.value() + "'", NameSuggester.suggest(name.value(), known));
        }
        return field.name();
    }
}
