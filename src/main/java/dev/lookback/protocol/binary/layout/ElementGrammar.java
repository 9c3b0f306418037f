package dev.lookback.protocol.binary.layout;

import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which elements a message or a grouped element must have, may have, and may have only once.
 *
 * @param optional a message or group that has such a list may hold no known element beyond it and its mandatory ones
 * @param order as {@code optional} and {@code once} together, and the elements must come in this order
 */
public record ElementGrammar(
        Lists mandatory, Lists optional, Lists once, Lists conditional, Lists order, ElementFlags flags) {
    public static final ElementGrammar NONE =
            new ElementGrammar(Lists.NONE, Lists.NONE, Lists.NONE, Lists.NONE, Lists.NONE, new ElementFlags(List.of()));

    /** Lists of paths, by the name or class of a message, and by the name of a grouped element wherever it stands. */
    public record Lists(Map<String, List<ElementPath>> ofMessages, Map<String, List<ElementPath>> ofGroups) {
        static final Lists NONE = new Lists(Map.of(), Map.of());

        /** The lists of a message's name and of each of its classes, with no path twice. */
        public List<ElementPath> ofMessage(List<String> names) {
            Map<String, ElementPath> all = new LinkedHashMap<>();
            for (String name : names) {
                ofMessages
                        .getOrDefault(name, List.of())
                        .forEach(path -> all.put(path.text() + path.conditionText(), path));
            }
            return List.copyOf(all.values());
        }

        public List<ElementPath> ofGroup(String name) {
            return ofGroups.getOrDefault(name, List.of());
        }
    }

    public static ElementGrammar read(
            Function<String, List<XmlElement>> children,
            Map<String, List<ElementSet.Kind>> kindsByName,
            LayoutVariables variables) {
        ElementFlags flags = new ElementFlags(children.apply("flags"));
        List<Lists> lists = ProblemCollector.readEach(
                List.of("mandatory", "optional", "once", "conditional", "order"),
                name -> lists(children.apply(name), kindsByName, variables, flags));
        return new ElementGrammar(lists.get(0), lists.get(1), lists.get(2), lists.get(3), lists.get(4), flags);
    }

    private static Lists lists(
            List<XmlElement> elements,
            Map<String, List<ElementSet.Kind>> kindsByName,
            LayoutVariables variables,
            ElementFlags flags) {
        Lists lists = new Lists(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (XmlElement element : elements) {
            boolean requires =
                    element.name().equals("mandatory") || element.name().equals("conditional");
            element.allow(requires ? "message in elements if where because" : "message in elements", "");
            if (!element.has("message") && !element.has("in")) {
                throw element.error(
                        "<" + element.name() + "> does not say whose elements these are",
                        "give message=\"…\", or in=\"…\" for a grouped element");
            }
            ElementPath.Condition condition = condition(element, kindsByName, variables);
            List<ElementPath> paths = ProblemCollector.readEach(element.words("elements"), word -> {
                boolean flagged = element.name().equals("order") && word.value().contains("=");
                ElementPath path = new ElementPath(
                        ElementPath.read(flagged ? word.before("=") : word, kindsByName)
                                .steps(),
                        condition);
                if (flagged) {
                    flags.prescribe(path, word.after("="));
                }
                return path;
            });
            for (SourceText message : element.words("message")) {
                replace(lists.ofMessages(), message.value(), paths, condition);
            }
            for (SourceText group : element.words("in")) {
                replace(lists.ofGroups(), group.oneOf(kindsByName.keySet(), "element"), paths, condition);
            }
        }
        return lists;
    }

    private static ElementPath.@Nullable Condition condition(
            XmlElement list, Map<String, List<ElementSet.Kind>> kindsByName, LayoutVariables variables) {
        if (!list.has("if") && !list.has("where")) {
            return null;
        }
        return new ElementPath.Condition(
                ElementPath.read(list.required("if"), kindsByName).steps(),
                list.has("where") ? variables.test(list.required("where")) : LayoutFormula.TRUE,
                list.string("if", "") + " " + list.string("where", ""),
                list.string("because", ""));
    }

    /**
     * A list takes the place of an earlier one with its condition or, if it has none, of all earlier ones for that
     * name. That is how a vendor's profile overrides them.
     */
    private static void replace(
            Map<String, List<ElementPath>> lists,
            String name,
            List<ElementPath> paths,
            ElementPath.@Nullable Condition condition) {
        List<ElementPath> all = new ArrayList<>(lists.getOrDefault(name, List.of()));
        all.removeIf(path -> condition == null || path.conditionText().equals(condition.text()));
        all.addAll(paths);
        lists.put(name, all);
    }
}
