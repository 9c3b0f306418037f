package dev.lookback.protocol.binary.layout;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.protocol.binary.layout.LayoutPart.Branch;
import dev.lookback.protocol.binary.layout.LayoutPart.Choice;
import dev.lookback.protocol.binary.layout.LayoutPart.Form;
import dev.lookback.protocol.binary.layout.LayoutPart.Role;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a layout, and collects the fields that they declare: every name that has a dot in it. */
public final class LayoutPartReader {
    public static final String PARTS =
            "int text digits address labels bytes let check if else switch if-more repeat sized pointer"
                    + " lsb-first peek elements carries use align end ignore"
                    + " encloses segment ciphered scattered-digits required options";

    private static final String DECLARING = "name alias single varies ";
    /** The parts that a fixed header is made of. */
    private static final Set<String> IN_HEADER =
            Set.of("int", "let", "check", "if", "else", "lsb-first", "align", "ignore");

    private final LayoutVariables variables;
    private final Map<String, XmlElement> layouts;
    private final Set<String> setNames;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> numbers = new LinkedHashSet<>();
    private final List<SourceText> carried = new ArrayList<>();
    private final Deque<String> using = new ArrayDeque<>();
    private final List<SourceText> enclosed = new ArrayList<>();
    private NamedPartReader named = new NamedPartReader(this::parts, NumberRanges.ANY, List.of());
    private Depth depth = Depth.BODY;

    public LayoutPartReader(LayoutVariables variables, Map<String, XmlElement> layouts, Set<String> setNames) {
        this.variables = variables;
        this.layouts = layouts;
        this.setNames = setNames;
    }

    public Map<String, Field> fields() {
        return fields;
    }

    /** The names that have whole numbers for values, which formulas can read. */
    public Set<String> numbers() {
        return numbers;
    }

    public List<SourceText> carried() {
        return carried;
    }

    public List<SourceText> enclosed() {
        return enclosed;
    }

    /** Reads an {@code <option-format>}, which holds for all the options that are read after it. */
    public void optionFormat(XmlElement element) {
        element.allow("name alias long", "");
        named = new NamedPartReader(
                this::parts, NumberRanges.read(element.attribute("long")), declare(element, Field.Type.TEXT));
    }

    /** How many of a message's first children make its fixed header. */
    public static int headerLength(XmlElement message) {
        List<XmlElement> parts = message.children();
        int count = (int) parts.stream().takeWhile(LayoutPartReader::isFixed).count();
        while (count > 0 && count < parts.size() && parts.get(count).name().equals("else")) {
            count--;
        }
        return count;
    }

    private static boolean isFixed(XmlElement part) {
        boolean constantSize = part.string("size", "").matches("\\d+");
        return (IN_HEADER.contains(part.name()) || (constantSize && !part.name().equals("required")))
                && !part.string("bits", "").equals("rest")
                && part.children().stream().allMatch(LayoutPartReader::isFixed);
    }

    /** Reads parts whose fields lie this deep in a message. */
    public List<LayoutPart> parts(List<XmlElement> elements, Depth ofFields) {
        depth = ofFields;
        return parts(elements);
    }

    private List<LayoutPart> inside(XmlElement element, String attributes) {
        element.allow(attributes, PARTS);
        return parts(element.children());
    }

    private List<LayoutPart> parts(List<XmlElement> elements) {
        List<LayoutPart> parts = new ArrayList<>();
        ProblemCollector problems = new ProblemCollector();
        for (int i = 0; i < elements.size(); i++) {
            XmlElement element = elements.get(i);
            XmlElement next =
                    i + 1 < elements.size() && elements.get(i + 1).name().equals("else") ? elements.get(i + 1) : null;
            boolean paired = element.name().equals("if") && next != null;
            problems.attempt(() -> parts.addAll(
                    element.name().equals("use") ? use(element) : List.of(part(element, paired ? next : null))));
            i += paired ? 1 : 0;
        }
        problems.throwIfAny();
        return List.copyOf(parts);
    }

    private LayoutPart part(XmlElement element, @Nullable XmlElement otherwise) {
        return switch (element.name()) {
            case "int" -> number(element, "");
            case "let" -> let(element);
            case "check" -> {
                element.allow("test says", "");
                LayoutFormula test = variables.test(element.required("test"));
                yield new LayoutPart.Check(test, element.required("says").value());
            }
            case "if" ->
                new Choice(List.of(
                        new Branch(variables.test(element.required("test")), inside(element, "test")),
                        new Branch(LayoutFormula.TRUE, otherwise == null ? List.of() : inside(otherwise, ""))));
            case "else" -> throw element.error("<else> has no <if> before it", "put it right after </if>");
            case "switch" -> choice(element);
            case "if-more" -> new LayoutPart.IfMore(inside(element, ""));
            case "repeat" -> new LayoutPart.Repeat(formula(element, "count"), inside(element, "count"));
            case "sized" -> new LayoutPart.Sized(number(element, PARTS), parts(element.children()));
            case "pointer" -> pointer(element);
            case "lsb-first" -> new LayoutPart.LsbFirst(inside(element, ""));
            case "elements" -> {
                element.allow("of", "");
                yield new LayoutPart.Elements(element.required("of").oneOf(setNames, "element set"));
            }
            case "peek" -> new LayoutPart.Peek(inside(element, ""));
            case "carries" -> carries(element);
            case "encloses" -> {
                element.allow("protocol tells", "");
                SourceText protocol = element.required("protocol").stripped();
                enclosed.add(protocol);
                yield new LayoutPart.Encloses(protocol.value(), tells(element));
            }
            case "segment" -> segment(element);
            case "ciphered" -> {
                element.allow("name alias single test", "");
                yield new LayoutPart.Ciphered(
                        declare(element, Field.Type.NUMBER), variables.test(element.required("test")));
            }
            case "scattered-digits" -> {
                element.allow(DECLARING + "back halves length odd", "");
                yield new LayoutPart.ScatteredDigits(
                        declare(element, Field.Type.TEXT),
                        element.natural("back", 0),
                        NumberRanges.read(element.required("halves")),
                        NumberRanges.read(element.attribute("length")),
                        element.has("odd") ? variables.test(element.required("odd")) : null);
            }
            case "required" -> named.required(element);
            case "options" -> named.options(element);
            case "align", "end", "ignore" -> {
                element.allow("", "");
                yield LayoutPart.Mark.valueOf(element.name().toUpperCase(Locale.ROOT));
            }
            default -> data(element);
        };
    }

    private LayoutPart.Pointer pointer(XmlElement element) {
        LayoutPart.Int offset = number(element, PARTS);
        if (offset.form() != Form.FIXED) {
            throw element.error("a pointer has a fixed number of bits", "give bits=\"8\" or bits=\"16\", and no form");
        }
        return new LayoutPart.Pointer(offset, parts(element.children()));
    }

    private LayoutPart.Segment segment(XmlElement element) {
        element.allow(DECLARING + "if same first more remaining", "");
        if (element.has("remaining") != element.has("first")) {
            throw element.error("'first' and 'remaining' go together", "give both, or neither");
        }
        return new LayoutPart.Segment(
                declare(element, Field.Type.BYTES).stream().findFirst().orElse(""),
                element.has("if") ? testOrFalse(element, "if") : LayoutFormula.TRUE,
                element.words("same").stream().map(variables::number).toList(),
                element.has("first") ? testOrFalse(element, "first") : LayoutFormula.TRUE,
                variables.test(element.required("more")),
                formula(element, "remaining"));
    }

    private LayoutPart.Carries carries(XmlElement element) {
        element.allow("protocol size sequence unless partial tells", "");
        carried.addAll(element.required("protocol").words());
        return new LayoutPart.Carries(
                element.required("protocol").wordValues(),
                formula(element, "size"),
                formula(element, "sequence"),
                testOrFalse(element, "unless"),
                testOrFalse(element, "partial"),
                tells(element));
    }

    private List<LayoutFormula> tells(XmlElement element) {
        return element.words("tells").stream().map(variables::number).toList();
    }

    public LayoutFormula testOrFalse(XmlElement element, String attribute) {
        return element.has(attribute) ? variables.test(element.required(attribute)) : LayoutFormula.FALSE;
    }

    private List<LayoutPart> use(XmlElement element) {
        element.allow("layout", "");
        String name = element.required("layout").oneOf(layouts.keySet(), "layout");
        if (using.contains(name)) {
            throw element.error("the layout " + name + " uses itself", "only <elements> can nest without end");
        }
        using.push(name);
        try {
            return inside(requireNonNull(layouts.get(name)), "name");
        } finally {
            using.pop();
        }
    }

    private @Nullable LayoutFormula formula(XmlElement element, String attribute) {
        return element.has(attribute) ? variables.number(element.required(attribute)) : null;
    }

    private LayoutPart.Int number(XmlElement element, String children) {
        element.allow(DECLARING + "bits form signed is valid role unit uncounted default", children);
        Form form = element.string("bits", "").equals("rest") ? Form.REST : choose(element, "form", Form.FIXED);
        int bits = form == Form.REST ? 0 : element.natural("bits", 8);
        if (form != Form.REST && (bits == 0 || bits > (form == Form.COUNTED ? 3 : 64))) {
            throw element.required("bits")
                    .error("a number cannot have " + bits + " bits here", "give 1 to 64; for more, use <bytes>");
        }
        NumberRanges valid =
                NumberRanges.read(element.has("is") ? element.attribute("is") : element.attribute("valid"));
        long usual = element.has("default")
                ? NumberRanges.number(element.required("default"))
                : valid.isAny() ? 0 : valid.ranges().get(0).low();
        return new LayoutPart.Int(
                declare(element, Field.Type.NUMBER),
                form,
                bits,
                element.flag("signed", false),
                valid,
                element.has("is"),
                choose(element, "role", Role.NONE),
                Math.max(1, element.natural("unit", 1)),
                element.natural("uncounted", 0),
                usual);
    }

    private LayoutPart.Let let(XmlElement element) {
        element.allow(DECLARING + "value role", "");
        List<String> names = declare(element, Field.Type.NUMBER);
        return new LayoutPart.Let(
                names, variables.number(element.required("value")), choose(element, "role", Role.NONE));
    }

    private static <E extends Enum<E>> E choose(XmlElement element, String attribute, E otherwise) {
        return element.has(attribute)
                ? element.required(attribute).oneOf(otherwise.getDeclaringClass(), attribute)
                : otherwise;
    }

    private LayoutPart.Data data(XmlElement element) {
        DataKind kind = DataKind.valueOf(element.name().toUpperCase(Locale.ROOT));
        element.allow(DECLARING + "size length" + (kind == DataKind.DIGITS ? " odd" : ""), "");
        Field.Type type = switch (kind) {
            case ADDRESS -> Field.Type.ADDRESS;
            case BYTES -> Field.Type.BYTES;
            case TEXT, DIGITS, LABELS -> Field.Type.TEXT;
        };
        return new LayoutPart.Data(
                declare(element, type),
                kind,
                formula(element, "size"),
                NumberRanges.read(element.attribute("length")),
                element.has("odd") ? variables.test(element.required("odd")) : null);
    }

    private Choice choice(XmlElement element) {
        element.allow("on", "case");
        LayoutFormula value = variables.number(element.required("on"));
        return new Choice(ProblemCollector.readEach(
                element.children(),
                branch -> new Branch(
                        value.within(NumberRanges.read(branch.attribute("value"))), inside(branch, "value"))));
    }

    private List<String> declare(XmlElement element, Field.Type type) {
        List<String> names = new ArrayList<>();
        for (SourceText name : element.words("name")) {
            names.add(name.value());
            if (type == Field.Type.NUMBER) {
                numbers.add(name.value());
            }
            if (name.value().contains(".")) {
                Field field = FieldDefinitionReader.named(
                        name, element, type, depth, depth == Depth.BODY && !element.flag("single", false));
                fields.merge(field.name(), field, (before, again) -> merge(before, again, name));
            }
        }
        return List.copyOf(names);
    }

    /** A field may stand in several places of a layout, and then has the values of all. */
    private static Field merge(Field before, Field again, SourceText at) {
        if (before.type() != again.type()) {
            throw at.error(
                    before.name() + " is of another type elsewhere in this file", "give one of them another name");
        }
        String label = before.label().equals(before.name()) ? again.label() : before.label();
        Depth deeper = again.depth().isBeyond(before.depth()) ? again.depth() : before.depth();
        return new Field(before.name(), label, before.type(), deeper, before.many() || again.many());
    }
}
