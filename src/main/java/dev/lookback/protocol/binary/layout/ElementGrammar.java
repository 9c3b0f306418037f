package dev.lookback.protocol.binary.layout;

import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Which elements a message or a grouped element must have, may have, and may have only once.
 *
 * @param optional a message or group that has such a list may hold no known element beyond it and its mandatory ones
 */
public record ElementGrammar(Lists mandatory, Lists optional, Lists once) {
    public static final ElementGrammar NONE = new ElementGrammar(Lists.NONE, Lists.NONE, Lists.NONE);

    /** Lists of paths, by the name or class of a message, and by the name of a grouped element wherever it stands. */
    public record Lists(Map<String, List<ElementPath>> ofMessages, Map<String, List<ElementPath>> ofGroups) {
        static final Lists NONE = new Lists(Map.of(), Map.of());

        /** The lists of a message's name and of each of its classes, with no path twice. */
        public List<ElementPath> ofMessage(List<String> names) {
            Map<String, ElementPath> all = new LinkedHashMap<>();
            for (String name : names) {
                ofMessages.getOrDefault(name, List.of()).forEach(path -> all.put(path.text(), path));
            }
            return List.copyOf(all.values());
        }

        public List<ElementPath> ofGroup(String name) {
            return ofGroups.getOrDefault(name, List.of());
        }
    }

    public static ElementGrammar read(
            Function<String, List<XmlElement>> children, Map<String, List<ElementSet.Kind>> kindsByName) {
        List<Lists> lists = ProblemCollector.readEach(
                List.of("mandatory", "optional", "once"), name -> lists(children.apply(name), kindsByName));
        return new ElementGrammar(lists.get(0), lists.get(1), lists.get(2));
    }

    /** A later list for a name takes the place of an earlier one, which is how a vendor's profile overrides it. */
    private static Lists lists(List<XmlElement> elements, Map<String, List<ElementSet.Kind>> kindsByName) {
        Lists lists = new Lists(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (XmlElement element : elements) {
            element.allow("message in elements", "");
            if (!element.has("message") && !element.has("in")) {
                throw element.error(
                        "<" + element.name() + "> does not say whose elements these are",
                        "give message=\"…\", or in=\"…\" for a grouped element");
            }
            List<ElementPath> paths =
                    ProblemCollector.readEach(element.words("elements"), path -> ElementPath.read(path, kindsByName));
            for (SourceText message : element.words("message")) {
                lists.ofMessages().put(message.value(), paths);
            }
            for (SourceText group : element.words("in")) {
                lists.ofGroups().put(group.oneOf(kindsByName.keySet(), "element"), paths);
            }
        }
        return lists;
    }
}
