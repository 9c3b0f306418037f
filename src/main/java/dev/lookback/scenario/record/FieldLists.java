package dev.lookback.scenario.record;

import dev.lookback.xml.XmlWriter.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finishes the {@code fields} attributes of a recording: constants that always go together become a parameter, and lines are wrapped. */
final class FieldLists {
    static final String ATTRIBUTE = "fields";
    /** Until it is finished, an attribute has this between the words of one field and those of the next. */
    static final String SEPARATOR = "\n";

    /** A list is wrapped at about this many characters. */
    private static final int WIDTH = 108;

    private static final String CONTINUATION = "\n" + " ".repeat(12);
    /** About how many characters it takes to declare a parameter, and to use it. */
    private static final int DECLARATION_SIZE = 60;

    private static final int USE_SIZE = 16;

    private final List<Element> elements = new ArrayList<>();
    private final List<List<String>> lists = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();

    private FieldLists() {}

    /** Changes the elements in and below these, and returns the {@code <param>} elements that they now need. */
    static List<Element> finish(List<Element> items) {
        FieldLists all = new FieldLists();
        items.forEach(all::collect);
        List<Element> parameters = all.share();
        for (int i = 0; i < all.elements.size(); i++) {
            setWrapped(all.elements.get(i), ATTRIBUTE, all.lists.get(i));
        }
        return parameters;
    }

    private void collect(Element element) {
        String text = element.attributes().remove(ATTRIBUTE);
        if (text != null) {
            elements.add(element);
            lists.add(new ArrayList<>(List.of(text.split(SEPARATOR, -1))));
        }
        element.children().forEach(this::collect);
    }

    private List<Element> share() {
        Map<String, List<Integer>> users = new LinkedHashMap<>();
        for (int i = 0; i < lists.size(); i++) {
            for (String field : lists.get(i)) {
                if (!field.contains("=@")) {
                    users.computeIfAbsent(field, same -> new ArrayList<>()).add(i);
                }
            }
        }
        Map<List<Integer>, List<String>> groups = new LinkedHashMap<>();
        users.forEach((field, used) ->
                groups.computeIfAbsent(used, same -> new ArrayList<>()).add(field));
        List<Element> parameters = new ArrayList<>();
        groups.forEach((used, fields) -> {
            int size = String.join(" ", fields).length();
            if (fields.size() > 1 && (long) used.size() * (size - USE_SIZE) > size + DECLARATION_SIZE) {
                String name = nameFor(elements.get(used.get(0)), fields);
                parameters.add(setWrapped(new Element("param").set("name", name), "default", fields));
                for (int user : used) {
                    lists.get(user).removeAll(Set.copyOf(fields));
                    lists.get(user).add("$" + name);
                }
            }
        });
        return parameters;
    }

    private String nameFor(Element firstUser, List<String> fields) {
        String stem = fields.stream().allMatch(field -> field.indexOf('=') == field.length() - 1)
                ? "absent"
                : firstUser
                                .attributes()
                                .getOrDefault("message", "session")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w-]", "-")
                        + "-fields";
        int number = names.merge(stem, 1, Integer::sum);
        return stem + (number == 1 ? "" : Integer.toString(number));
    }

    private static Element setWrapped(Element element, String attribute, List<String> fields) {
        StringBuilder text = new StringBuilder();
        // The element's other attributes come first on the line, and their map's text is about as long.
        int column = element.attributes().toString().length() + "<expect fields=".length();
        for (String word : String.join(" ", fields).split(" ", -1)) {
            boolean full = !text.isEmpty() && column + word.length() > WIDTH;
            text.append(full ? CONTINUATION : " ").append(word);
            column = (full ? 0 : column + 1) + word.length();
        }
        return element.set(attribute, text.toString().stripLeading());
    }
}
