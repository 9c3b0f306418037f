package dev.lookback.xml;

import dev.lookback.support.NameSuggester;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of one of lookback's XML files. Its reader lists the attributes and children that are allowed. */
public record XmlElement(
        String name,
        Location location,
        Map<String, SourceText> attributes,
        List<XmlElement> children,
        SourceText text) {

    /** Refuses any attribute and child but these, each list separated by spaces, and any text. */
    public void allow(String attributeNames, String childNames) {
        allowWithText(attributeNames, childNames);
        if (!text.value().isBlank()) {
            throw text.stripped().error("<" + name + "> holds no text", "remove it, or make it a <!-- comment -->");
        }
    }

    /** Refuses any attribute and child but these, each list separated by spaces. */
    public void allowWithText(String attributeNames, String childNames) {
        ProblemCollector problems = new ProblemCollector();
        for (Map.Entry<String, SourceText> attribute : attributes.entrySet()) {
            if (!lists(attributeNames, attribute.getKey())) {
                problems.attempt(() ->
                        refuse(attribute.getValue().locateName(), "attribute", attribute.getKey(), attributeNames));
            }
        }
        for (XmlElement child : children) {
            if (!lists(childNames, child.name)) {
                problems.attempt(() -> refuse(child.location, "element", child.name, childNames));
            }
        }
        problems.throwIfAny();
    }

    private static boolean lists(String names, String name) {
        for (int at = names.indexOf(name); at >= 0; at = names.indexOf(name, at + 1)) {
            int end = at + name.length();
            if ((at == 0 || names.charAt(at - 1) == ' ') && (end == names.length() || names.charAt(end) == ' ')) {
                return true;
            }
        }
        return false;
    }

    private void refuse(Location where, String what, String found, String allowed) {
        throw where.error(
                "<" + name + "> takes no " + what + " '" + found + "'",
                allowed.isEmpty() ? "remove it" : NameSuggester.suggest(found, List.of(allowed.split(" ", -1))));
    }

    public @Nullable SourceText attribute(String attributeName) {
        return attributes.get(attributeName);
    }

    public boolean has(String attributeName) {
        return attributes.containsKey(attributeName);
    }

    public SourceText required(String attributeName) {
        SourceText value = attributes.get(attributeName);
        if (value == null || value.value().isBlank()) {
            throw error(
                    "<" + name + "> needs the attribute '" + attributeName + "'", "add " + attributeName + "=\"…\"");
        }
        return value;
    }

    public String string(String attributeName, String otherwise) {
        SourceText value = attributes.get(attributeName);
        return value == null ? otherwise : value.value().strip();
    }

    public int natural(String attributeName, int otherwise) {
        SourceText value = attributes.get(attributeName);
        return value == null ? otherwise : value.natural();
    }

    /** The words of an attribute; none if it is absent. */
    public List<SourceText> words(String attributeName) {
        SourceText value = attributes.get(attributeName);
        return value == null ? List.of() : value.words();
    }

    public boolean flag(String attributeName, boolean otherwise) {
        SourceText value = attributes.get(attributeName);
        return value == null ? otherwise : value.truth();
    }

    public List<XmlElement> children(String childName) {
        List<XmlElement> named = new ArrayList<>();
        for (XmlElement child : children) {
            if (child.name.equals(childName)) {
                named.add(child);
            }
        }
        return named;
    }

    /** The children that have one of these names, which are separated by spaces. */
    public List<XmlElement> childrenAmong(String childNames) {
        List<XmlElement> named = new ArrayList<>();
        for (XmlElement child : children) {
            if (lists(childNames, child.name)) {
                named.add(child);
            }
        }
        return named;
    }

    /** The only child of this name, if there is one. */
    public @Nullable XmlElement child(String childName) {
        List<XmlElement> named = children(childName);
        if (named.size() > 1) {
            throw named.get(1).error("<" + name + "> takes only one <" + childName + ">", "merge them, or remove one");
        }
        return named.isEmpty() ? null : named.get(0);
    }

    /** The content with its white space collapsed. */
    public String prose() {
        return String.join(" ", text.wordValues());
    }

    public ProblemException error(String message, String suggestion) {
        return location.error(message, suggestion);
    }

    /** Elements are the same only if they are one object, since comparing all that they hold is slow. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    /** A copy with an attribute set or, for null, taken away. */
    public XmlElement with(String attributeName, @Nullable SourceText value) {
        Map<String, SourceText> changed = new LinkedHashMap<>(attributes);
        changed.compute(attributeName, (same, old) -> value);
        return new XmlElement(name, location, changed, children, text);
    }
}
