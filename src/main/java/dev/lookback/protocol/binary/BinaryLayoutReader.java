package dev.lookback.protocol.binary;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.ElementSet.Kind;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.LayoutPartReader;
import dev.lookback.protocol.binary.layout.LayoutVariables;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.protocol.binary.layout.PathField;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the {@code <binary>} layout of a definition, with its element sets, path fields and grammar. */
public final class BinaryLayoutReader {
    private final Function<String, List<XmlElement>> children;
    private final LayoutVariables variables = new LayoutVariables();
    private final Map<String, List<Kind>> kindsByName = new LinkedHashMap<>();

    private BinaryLayoutReader(Function<String, List<XmlElement>> children) {
        this.children = children;
    }

    /** {@code children} gives the definition's children of some name, those of its extensions last. */
    public static BinaryLayout read(
            XmlElement binary, Function<String, List<XmlElement>> children, List<XmlElement> pathFields) {
        return new BinaryLayoutReader(children).layout(binary, pathFields);
    }

    private BinaryLayout layout(XmlElement binary, List<XmlElement> pathFieldElements) {
        binary.allow("more pad variants", LayoutPartReader.PARTS);
        Map<String, XmlElement> layouts = new HashMap<>();
        children.apply("layout")
                .forEach(layout -> layouts.put(layout.required("name").value(), layout));
        Map<String, List<XmlElement>> setElements = new LinkedHashMap<>();
        for (XmlElement set : children.apply("element-set")) {
            String name = set.required("name").value();
            setElements.computeIfAbsent(name, same -> new ArrayList<>()).add(set);
        }
        LayoutPartReader reader = new LayoutPartReader(variables, layouts, setElements.keySet());
        children.apply("option-format").forEach(reader::optionFormat);
        int headerLength = LayoutPartReader.headerLength(binary);
        List<LayoutPart> header = reader.parts(binary.children().subList(0, headerLength), Depth.START);
        List<LayoutPart> body = reader.parts(
                binary.children().subList(headerLength, binary.children().size()), Depth.BODY);
        Map<String, ElementSet> sets = new LinkedHashMap<>();
        ProblemCollector.readEach(List.copyOf(setElements.values()), elements -> set(elements, reader))
                .forEach(set -> sets.put(set.name(), set));
        List<PathField> pathFields =
                ProblemCollector.readEach(pathFieldElements, field -> pathField(field, reader.fields()));
        boolean always = binary.string("more", "").equals("always");
        LayoutFormula more = always ? LayoutFormula.TRUE : reader.testOrFalse(binary, "more");
        List<String> variants =
                binary.has("variants") ? binary.required("variants").wordValues() : List.of();
        Set<String> numbers = new LinkedHashSet<>(reader.numbers());
        numbers.addAll(variants);
        ElementGrammar grammar = ElementGrammar.read(children, kindsByName, variables);
        variables.requireAmong(numbers);
        List<Field> fields = new ArrayList<>(reader.fields().values());
        pathFields.forEach(field -> fields.add(field.field()));
        int padding = binary.string("pad", "").equals("any")
                ? MessageStructure.ANY_PADDING
                : Math.max(1, binary.natural("pad", 1));
        MessageStructure structure = new MessageStructure(header, body, sets, variables, more, padding, variants);
        return new BinaryLayout(structure, fields, pathFields, grammar, reader.carried(), reader.enclosed());
    }

    /** The first element gives the header; later ones of the same name add kinds of element, or replace them. */
    private ElementSet set(List<XmlElement> elements, LayoutPartReader reader) {
        XmlElement first = elements.get(0);
        first.allow("name length-counts pad terminator empty", "header element");
        elements.stream().skip(1).forEach(more -> more.allow("name", "element"));
        XmlElement header = first.child("header");
        if (header == null) {
            throw first.error(
                    "the element set has no <header>",
                    "add one, with an <int role=\"type\"/> and an <int role=\"length\"/>");
        }
        header.allow("", LayoutPartReader.PARTS);
        List<LayoutPart> headerParts = reader.parts(header.children(), Depth.BODY);
        if (!MessageStructure.hasRole(headerParts, LayoutPart.Role.TYPE)
                || !MessageStructure.hasRole(headerParts, LayoutPart.Role.LENGTH)) {
            throw header.error(
                    "an element's header needs a type and a length",
                    "mark them with role=\"type\" and role=\"length\"");
        }
        Map<String, Kind> kinds = new LinkedHashMap<>();
        // An element that is replaced under a new name keeps the old one too, since lists may use it.
        Map<String, Set<String>> namesByKey = new HashMap<>();
        for (XmlElement part : elements) {
            for (Kind kind : ProblemCollector.readEach(part.children("element"), element -> kind(element, reader))) {
                String key = kind.vendor() + " " + kind.type();
                kinds.put(key, kind);
                namesByKey.computeIfAbsent(key, same -> new LinkedHashSet<>()).add(kind.name());
            }
        }
        kinds.forEach((key, kind) -> requireNonNull(namesByKey.get(key))
                .forEach(name -> kindsByName
                        .computeIfAbsent(name, same -> new ArrayList<>())
                        .add(kind)));
        boolean countsHeader = first.has("length-counts")
                && first.required("length-counts")
                        .oneOf(List.of("value", "all"), "choice")
                        .equals("all");
        int padding = Math.max(1, first.natural("pad", 1));
        int terminator = first.natural("terminator", -1);
        return new ElementSet(
                first.string("name", ""),
                headerParts,
                countsHeader,
                padding,
                terminator,
                reader.testOrFalse(first, "empty"),
                List.copyOf(kinds.values()));
    }

    private static Kind kind(XmlElement element, LayoutPartReader reader) {
        element.allow("name type vendor", LayoutPartReader.PARTS);
        SourceText name = element.required("name").stripped();
        if (!name.value().matches("[\\w.-]+")) {
            throw name.error("'" + name.value() + "' cannot be the name of an element", "use letters, digits, - and _");
        }
        long type = NumberRanges.number(element.required("type"));
        return new Kind(name.value(), type, element.natural("vendor", 0), reader.parts(element.children(), Depth.BODY));
    }

    private PathField pathField(XmlElement element, Map<String, Field> declared) {
        element.allow("name alias single varies path of where", "");
        List<ElementPath> paths = ProblemCollector.readEach(
                element.required("path").words(), path -> ElementPath.read(path, kindsByName));
        Set<String> inside = new LinkedHashSet<>();
        paths.forEach(path -> path.last()
                .kinds()
                .forEach(kind -> LayoutPart.flatten(kind.parts()).forEach(part -> inside.addAll(part.names()))));
        inside.retainAll(declared.keySet());
        String of = element.has("of") ? element.required("of").oneOf(inside, "field of that element") : "";
        SourceText name = element.required("name").stripped();
        if (declared.containsKey(name.value())) {
            throw name.error("the layout already has a field " + name.value(), "give the path field a name of its own");
        }
        Field.Type type = of.isEmpty()
                ? Field.Type.NUMBER
                : requireNonNull(declared.get(of)).type();
        Field field = FieldDefinitionReader.named(name, element, type, Depth.BODY, !element.flag("single", false));
        return new PathField(field, paths, of, element.has("where") ? variables.test(element.required("where")) : null);
    }
}
