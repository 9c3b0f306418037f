package dev.lookback.protocol.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.MemberRule;
import dev.lookback.transport.Payload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON content in one pass: it passes on the wanted members, and notes what breaks the API's rules for members. */
final class JsonReader {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NOTES = 32;
    private static final int LONGEST_QUOTE = 48;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** Takes the values of one wanted member. */
    interface Sink {
        void value(String text, boolean isNumber);
    }

    /** The wanted paths, as a tree. Lists take no level in it. */
    private static final class Node {
        final Map<String, Node> children = new HashMap<>();
        final List<Sink> sinks = new ArrayList<>();
    }

    /** The members at the top; of a list, those that all its items have, each after {@code [].}. */
    final Set<String> top = new LinkedHashSet<>();
    /** The paths of the members that an object must have and lacks. */
    final Set<String> missing = new LinkedHashSet<>();
    /** The paths of the members with a wrong value, and what is wrong. */
    final Map<String, String> invalid = new LinkedHashMap<>();
    /** The ids of the parts that the content refers to. */
    final List<String> references = new ArrayList<>();

    /** What is wrong with the syntax; empty if nothing is. */
    String fault = "";

    boolean overLimit;

    private final Api api;
    private final boolean checks;
    private final Node root = new Node();
    private final List<String> path = new ArrayList<>();

    /** Unless it {@code checks}, no rule for members is applied. */
    JsonReader(Api api, boolean checks) {
        this.api = api;
        this.checks = checks;
    }

    /** Asks for the values at a dotted path, in which {@code *} is any member. */
    void want(String dotted, Sink sink) {
        Node node = root;
        for (String name : dotted.split("\\.", -1)) {
            node = node.children.computeIfAbsent(name, same -> new Node());
        }
        node.sinks.add(sink);
    }

    boolean wantsValues() {
        return !root.children.isEmpty();
    }

    void clear() {
        top.clear();
        missing.clear();
        invalid.clear();
        references.clear();
        path.clear();
        fault = "";
        overLimit = false;
    }

    void read(Payload json) {
        try (JsonParser parser = FACTORY.createParser(json.bytes, json.at, json.length())) {
            JsonToken first = parser.nextToken();
            if (first == JsonToken.START_ARRAY) {
                topList(parser);
            } else if (first == JsonToken.START_OBJECT) {
                object(parser, List.of(root), checks, top);
            }
            if (parser.nextToken() != null) {
                fault = "the JSON content goes on after its end";
            }
        } catch (StreamConstraintsException e) {
            overLimit = true;
        } catch (JsonEOFException e) {
            fault = "the JSON content is incomplete";
        } catch (JsonProcessingException e) {
            fault = "the content is not valid JSON: "
                    + e.getOriginalMessage().split("[:(\n]", 2)[0].strip();
        } catch (IOException e) {
            fault = "the JSON content is not UTF-8";
        }
    }

    private void topList(JsonParser parser) throws IOException {
        Set<String> common = null;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Set<String> names = new LinkedHashSet<>();
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                object(parser, List.of(root), checks, names);
            } else {
                parser.skipChildren();
            }
            common = common != null ? common : names;
            common.retainAll(names);
        }
        top.add(common == null ? "[]" : "[].");
        (common == null ? Set.<String>of() : common).forEach(name -> top.add("[]." + name));
    }

    /** Reads the members of an object, and adds their names to {@code names} if that is given. */
    private void object(JsonParser parser, List<Node> nodes, boolean checked, @Nullable Set<String> names)
            throws IOException {
        for (String name; (name = parser.nextFieldName()) != null; ) {
            if (names != null) {
                names.add(name);
            }
            MemberRule rule = checked ? ruleFor(name) : null;
            path.add(name);
            JsonToken token = parser.nextToken();
            boolean free = rule != null && rule.type() == MemberRule.Type.ANY;
            rule = rule == null || free || hasItsShape(rule, token) ? rule : null;
            if (token == JsonToken.VALUE_STRING && name.equals(api.partReference()) && references.size() < MAX_NOTES) {
                references.add(Content.id(parser.getText()));
            }
            if (rule != null && rule.items() == MemberRule.Items.MAP && token == JsonToken.START_OBJECT) {
                map(parser, below(nodes, name), rule);
            } else {
                value(parser, below(nodes, name), free ? null : rule, checked && !free);
            }
            path.remove(path.size() - 1);
        }
    }

    private boolean hasItsShape(MemberRule rule, JsonToken token) {
        String wrong = switch (rule.items()) {
            case NONE -> token == JsonToken.START_ARRAY ? "it is a list" : "";
            case ANY, SOME -> token == JsonToken.START_ARRAY ? "" : "it is not a list";
            case MAP -> token == JsonToken.START_OBJECT ? "" : "it is not a map";
        };
        if (!wrong.isEmpty() && token != JsonToken.VALUE_NULL) {
            invalid(wrong);
        }
        return wrong.isEmpty();
    }

    /** The keys of a map are left out of the paths in notes, as the indexes of a list are. */
    private void map(JsonParser parser, List<Node> nodes, MemberRule rule) throws IOException {
        pass(nodes, "{}", false);
        boolean empty = true;
        for (String key; (key = parser.nextFieldName()) != null; empty = false) {
            var unused = parser.nextToken();
            value(parser, below(nodes, key), rule, true);
        }
        if (empty) {
            invalid("it is an empty map");
        }
    }

    private static List<Node> below(List<Node> nodes, String name) {
        List<Node> found = List.of();
        for (int i = 0; i < 2 * nodes.size(); i++) {
            Node child = nodes.get(i / 2).children.get(i % 2 == 0 ? name : HttpField.ANY);
            if (child != null && !found.contains(child)) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(child);
            }
        }
        return found;
    }

    private @Nullable MemberRule ruleFor(String name) {
        for (MemberRule rule : api.members().getOrDefault(name, List.of())) {
            if (rule.parent().isEmpty() || (!path.isEmpty() && rule.parent().equals(path.get(path.size() - 1)))) {
                return rule;
            }
        }
        return null;
    }

    private void value(JsonParser parser, List<Node> nodes, @Nullable MemberRule rule, boolean checked)
            throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            boolean empty = true;
            for (; parser.nextToken() != JsonToken.END_ARRAY; empty = false) {
                value(parser, nodes, rule, checked);
            }
            if (empty && rule != null && rule.items() == MemberRule.Items.SOME) {
                invalid("it is an empty list");
            }
        } else if (token == JsonToken.START_OBJECT) {
            pass(nodes, "{}", false);
            boolean expected = rule != null && hasType(rule, MemberRule.Type.OBJECT, "an object");
            Set<String> names = expected ? new LinkedHashSet<>() : null;
            object(parser, nodes, checked, names);
            for (String name : rule == null ? List.<String>of() : rule.requires()) {
                if (names != null && !names.contains(name) && missing.size() < MAX_NOTES) {
                    missing.add(String.join(".", path) + "." + name);
                }
            }
        } else if (token != JsonToken.VALUE_NULL && (rule != null || !nodes.isEmpty())) {
            pass(nodes, parser.getText(), token.isNumeric());
            if (rule != null) {
                check(rule, token, parser.getText());
            }
        }
    }

    private static void pass(List<Node> nodes, String text, boolean isNumber) {
        for (Node node : nodes) {
            node.sinks.forEach(sink -> sink.value(text, isNumber));
        }
    }

    private void check(MemberRule rule, JsonToken token, String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        if (token == JsonToken.VALUE_STRING) {
            if (hasType(rule, MemberRule.Type.STRING, "the string \"" + shown + "\"")
                    && rule.pattern() != null
                    && !rule.pattern().isFoundIn(text)) {
                invalid("\"" + shown + "\" is not " + rule.described());
            }
        } else if (token.isBoolean()) {
            var unused = hasType(rule, MemberRule.Type.BOOLEAN, text);
        } else if (hasType(rule, MemberRule.Type.INTEGER, "the number " + shown)) {
            double number = Double.parseDouble(text);
            if (number != Math.rint(number)) {
                invalid(shown + " is no integer");
            } else if (number < rule.least() || number > rule.most()) {
                invalid(shown + (number < rule.least() ? " is below " + rule.least() : " is above " + rule.most()));
            }
        }
    }

    private boolean hasType(MemberRule rule, MemberRule.Type actual, String shown) {
        if (rule.type() != actual) {
            invalid(shown + " is not of the type " + rule.type().name().toLowerCase(Locale.ROOT));
        }
        return rule.type() == actual;
    }

    private void invalid(String why) {
        if (invalid.size() < MAX_NOTES) {
            invalid.putIfAbsent(String.join(".", path), why);
        }
    }
}
