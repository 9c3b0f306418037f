package dev.lookback.rule.parse;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.parse.SequenceParser.Argument;
import dev.lookback.rule.parse.SequenceParser.Named;
import dev.lookback.rule.parse.SequenceParser.Side;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Rewrites a {@code <sequence>} as a {@code <when>} and steps, so that the engine need not know the notation. */
final class SequenceNotationRewriter {
    private final XmlElement sequence;
    private final ProtocolNameResolver vocabulary;
    private final List<Side> sides;
    /** For each name, the sides that have it. */
    private final Map<String, TreeSet<Integer>> uses = new HashMap<>();

    private final Map<String, Integer> counts = new HashMap<>();

    private SequenceNotationRewriter(XmlElement sequence, ProtocolNameResolver vocabulary) {
        this.sequence = sequence;
        this.vocabulary = vocabulary;
        this.sides = SequenceParser.parse(sequence.text());
        for (int i = 0; i < sides.size(); i++) {
            for (Named named : sides.get(i).choices()) {
                for (Argument argument : named.arguments()) {
                    var unused = vocabulary.field(argument.field());
                    for (SourceText value : argument.values()) {
                        uses.computeIfAbsent(value.value(), name -> new TreeSet<>())
                                .add(i);
                        counts.merge(value.value(), 1, Integer::sum);
                    }
                }
            }
        }
    }

    /** The {@code <when>}, and then the clause. */
    static List<XmlElement> expand(XmlElement sequence, ProtocolNameResolver vocabulary) {
        sequence.allowWithText("within protocol", "");
        return new SequenceNotationRewriter(sequence, vocabulary).expand();
    }

    private List<XmlElement> expand() {
        int last = sides.size() - 1;
        boolean answered = sides.get(last).answers();
        int trigger = answered ? last - 1 : last;
        if (last == 0
                || (answered && !(sides.get(trigger).input() && sides.get(last).adjacent()))) {
            throw sequence.text()
                    .stripped()
                    .error(
                            answered
                                    ? "a set of answers needs an input before its /"
                                    : "a sequence of one message asks for nothing",
                            "say what must come before it, or how it must be answered: INVITE/{OK, Busy-Here}");
        }
        List<XmlElement> prefix = List.of();
        for (int i = 0; i < trigger; i++) {
            Map<String, SourceText> attributes = step(i, sides.get(i).choices().get(0), i + 1);
            if (sides.get(i + 1).adjacent()) {
                attributes.put("immediately", text("true"));
            }
            prefix = List.of(element("preceded-by", attributes, prefix));
        }
        Map<String, SourceText> when =
                pattern(trigger, sides.get(trigger).choices().get(0));
        return answered
                ? List.of(element("when", when, prefix), answers(last))
                : List.of(element("when", when, List.of()), prefix.get(0));
    }

    /** The next output of the session must be one of the answers. A provisional response that is not listed is passed over. */
    private XmlElement answers(int index) {
        List<XmlElement> choices = new ArrayList<>();
        for (Named named : sides.get(index).choices()) {
            Map<String, SourceText> attributes = step(index, named, index - 1);
            Map<String, SourceText> until = new LinkedHashMap<>(attributes);
            until.keySet().retainAll(Set.of("protocol", "direction", "same"));
            until.put("where", text("msg.name != \"provisional\""));
            choices.add(element("followed-by", attributes, List.of(element("until", until, List.of()))));
        }
        return element("any-of", Map.of(), choices);
    }

    private Map<String, SourceText> step(int index, Named named, int parent) {
        Map<String, SourceText> attributes = pattern(index, named);
        Set<String> same = new LinkedHashSet<>();
        for (Argument own : named.arguments()) {
            for (SourceText value : own.values()) {
                for (Argument theirs :
                        isVariable(value) ? sides.get(parent).choices().get(0).arguments() : List.<Argument>of()) {
                    if (theirs.values().stream().anyMatch(other -> other.value().equals(value.value()))) {
                        same.add(own.field().value() + "=" + theirs.field().value());
                    }
                }
            }
        }
        if (!same.isEmpty()) {
            attributes.put("same", named.name().replacedBy(String.join(" ", same)));
        }
        if (sequence.has("within")) {
            attributes.put("within", sequence.required("within"));
        }
        return attributes;
    }

    private Map<String, SourceText> pattern(int index, Named named) {
        Map<String, SourceText> attributes = new LinkedHashMap<>();
        attributes.put("message", named.name());
        attributes.put("direction", named.name().replacedBy(sides.get(index).input() ? "in" : "out"));
        if (sequence.has("protocol")) {
            attributes.put("protocol", sequence.required("protocol"));
        }
        List<String> where = new ArrayList<>();
        Map<String, String> firstFieldOf = new HashMap<>();
        for (Argument argument : named.arguments()) {
            String field = argument.field().value();
            if (argument.values().isEmpty()) {
                where.add("not " + field);
            }
            for (SourceText value : argument.values()) {
                String other = isVariable(value) ? firstFieldOf.putIfAbsent(value.value(), field) : value.value();
                if (other != null) {
                    where.add(field + " == " + other);
                }
            }
        }
        if (!where.isEmpty()) {
            attributes.put("where", named.name().replacedBy(String.join(" and ", where)));
        }
        return attributes;
    }

    /** A word is a name if it starts in lower case, or if it is used more than once and is no message's name. */
    private boolean isVariable(SourceText value) {
        String word = value.value();
        boolean variable = word.matches("\\p{Ll}\\w*")
                || (word.matches("\\p{L}\\w*") && counts.getOrDefault(word, 0) > 1 && !vocabulary.isMessage(word));
        TreeSet<Integer> where = requireNonNull(uses.get(word));
        if (variable && where.last() - where.first() + 1 != where.size()) {
            throw value.error(
                    word + " joins elements that are not neighbours",
                    "a step is matched against the next one only, so give the messages between them " + word + " too");
        }
        return variable;
    }

    private SourceText text(String value) {
        return sequence.text().stripped().replacedBy(value);
    }

    private XmlElement element(String name, Map<String, SourceText> attributes, List<XmlElement> children) {
        SourceText message = attributes.get("message");
        return new XmlElement(
                name, message == null ? sequence.location() : message.locate(0), attributes, children, text(""));
    }
}
