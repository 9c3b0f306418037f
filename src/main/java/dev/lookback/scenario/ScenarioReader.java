package dev.lookback.scenario;

import static java.util.stream.Collectors.joining;

import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.ParameterBlame;
import dev.lookback.rule.parse.PatternReader;
import dev.lookback.scenario.ScenarioItem.Expect;
import dev.lookback.support.BadInputException;
import dev.lookback.support.NameSuggester;
import dev.lookback.support.Numbers;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file. Inside a {@code for-each}, its variable is used like a parameter. */
public final class ScenarioReader {
    static final String ITEMS = "expect in-order for-each action wait repeat guard load allow";

    private static final Set<String> ITEM_NAMES = Set.of(ITEMS.split(" ", -1));
    private static final int MAX_ITEMS = 2_000_000;

    private final XmlElement root;
    private final RuleSettings settings;
    private final FileParameters parameters;
    private final ReferencedNames referenced = new ReferencedNames();
    private final ExpectReader expectations;
    private final PatternReader patterns;
    private final IdentityHashMap<XmlElement, ExpectCache> expectCaches = new IdentityHashMap<>();
    private int itemCount;

    private record ExpectCache(String words, Map<List<String>, Expect> byVariables) {}

    /**
     * What an element inherits: the names of its cause's protocol, and the fields of the enclosing {@code in-order}.
     */
    private record Inherited(@Nullable ProtocolNameResolver cause, List<SourceText> fields, boolean ordered) {}

    private ScenarioReader(XmlElement root, RuleSettings settings) {
        root.allow("id protocol trace actions network definitions", "title description param ignore " + ITEMS);
        this.root = root;
        this.settings = settings;
        this.parameters = new FileParameters(root, settings);
        this.patterns = new PatternReader(root, settings, parameters, referenced);
        this.expectations = new ExpectReader(patterns, parameters);
    }

    public static XmlElement parse(SourceFile document) {
        return XmlParser.parse(document, "scenario");
    }

    public static Scenario read(XmlElement root, RuleSettings settings) {
        return ScenarioEdition.read(root, settings.catalog(), catalog -> readAsGiven(root, settings.with(catalog)));
    }

    private static Scenario readAsGiven(XmlElement root, RuleSettings settings) {
        try {
            return new ScenarioReader(root, settings).scenario();
        } catch (ProblemException e) {
            ParameterBlame.check(settings, other -> new ScenarioReader(root, other).scenario());
            throw e;
        }
    }

    private Scenario scenario() {
        XmlElement title = root.child("title");
        List<ScenarioItem> items = items(root, new Inherited(null, List.of(), false));
        if (ScenarioItem.all(Expect.class, items).isEmpty()
                && ScenarioItem.all(ScenarioItem.Load.class, items).isEmpty()) {
            throw root.error(
                    "the scenario expects nothing",
                    "add an <expect>, and check that the groups of its <for-each> are not empty");
        }
        List<MessagePattern> ignored = ProblemCollector.readEach(root.children("ignore"), this::standalonePattern);
        return new Scenario(
                root.required("id").value().strip(),
                title == null ? "" : title.prose(),
                items,
                ignored,
                settings.catalog(),
                referenced);
    }

    private List<ScenarioItem> items(XmlElement parent, Inherited inherited) {
        List<ScenarioItem> items = new ArrayList<>(parent.children().size());
        ProblemCollector problems = new ProblemCollector();
        for (XmlElement element : parent.children()) {
            if (element.name().equals("for-each")) {
                problems.attempt(() -> items.addAll(forEach(element, inherited)));
            } else if (ITEM_NAMES.contains(element.name())) {
                problems.attempt(() -> items.add(item(element, inherited)));
            }
        }
        problems.throwIfAny();
        return items;
    }

    private List<ScenarioItem> forEach(XmlElement element, Inherited inherited) {
        element.allow("var in except", ITEMS);
        Set<String> members = new LinkedHashSet<>();
        parameters.words(element, "in", "1").forEach(word -> members.addAll(members(word)));
        parameters.words(element, "except", "").forEach(word -> members.removeAll(members(word)));
        var unused = element.required("in");
        List<ScenarioItem> turns = new ArrayList<>();
        for (String member : members) {
            String variable = element.required("var").value().strip();
            List<ScenarioItem> inside = parameters.with(variable, member, () -> items(element, inherited));
            turns.add(new ScenarioItem.Block(inherited.ordered(), inside));
        }
        return turns;
    }

    private List<String> members(SourceText word) {
        if (word.value().contains("..")) {
            int low = parameters.resolve(word.before(".."), "1").natural();
            int high = parameters.resolve(word.after(".."), "1").natural();
            return IntStream.rangeClosed(low, Math.min(high, low + MAX_ITEMS))
                    .mapToObj(Integer::toString)
                    .toList();
        }
        Network network = settings.network();
        Set<String> groups = network.groups().keySet();
        String closest = network.names().contains(word.value()) ? null : NameSuggester.closest(word.value(), groups);
        if (closest != null) {
            throw word.error("unknown group '" + word.value() + "'", "did you mean '" + closest + "'?");
        }
        return network.members(word.value());
    }

    private ScenarioItem item(XmlElement element, Inherited inherited) {
        if (++itemCount > MAX_ITEMS) {
            throw new BadInputException(
                    element.location() + ": the scenario has more than " + MAX_ITEMS + " events; split the test");
        }
        Inherited inner = new Inherited(inherited.cause(), inherited.fields(), false);
        return switch (element.name()) {
            case "expect" -> {
                ProtocolNameResolver own = patterns.vocabulary(element, inherited.cause());
                Expect bare = expectation(element, own, inherited);
                yield bare.causing(items(element, new Inherited(own, inherited.fields(), false)));
            }
            case "in-order" -> {
                element.allow("fields", ITEMS);
                List<SourceText> fields = Stream.concat(
                                inherited.fields().stream(), parameters.words(element, "fields", "").stream())
                        .toList();
                yield new ScenarioItem.Block(true, items(element, new Inherited(inherited.cause(), fields, true)));
            }
            case "action" -> action(element, inner);
            case "wait", "repeat" -> timed(element, inner);
            case "guard" -> {
                element.allow("name within", ITEMS);
                yield new ScenarioItem.Guard(element.string("name", ""), within(element), items(element, inner));
            }
            case "load" -> load(element);
            default -> new ScenarioItem.Allow(standalonePattern(element));
        };
    }

    /** Inside loops, one element is read once for each combination of the variables that it uses. */
    private Expect expectation(XmlElement element, ProtocolNameResolver own, Inherited inherited) {
        ExpectCache earlier = expectCaches.computeIfAbsent(
                element, same -> new ExpectCache(wordsOf(element, inherited), new HashMap<>()));
        List<String> key = parameters.variablesIn(earlier.words());
        key.add(own.protocolName());
        return earlier.byVariables()
                .computeIfAbsent(key, same -> expectations.read(element, own, inherited.cause(), inherited.fields()));
    }

    /** The texts of an expectation that refer to a parameter, joined by spaces. */
    private String wordsOf(XmlElement element, Inherited inherited) {
        List<SourceText> texts = new ArrayList<>(inherited.fields());
        texts.addAll(element.attributes().values());
        texts.addAll(parameters.words(element, "fields", ""));
        element.children("field")
                .forEach(field -> texts.addAll(field.attributes().values()));
        element.children("require").forEach(require -> texts.add(require.text()));
        return texts.stream()
                .map(SourceText::value)
                .filter(text -> text.contains("$"))
                .collect(joining(" "));
    }

    /** Any attribute but its name is an argument. */
    private ScenarioItem action(XmlElement element, Inherited inner) {
        element.allow(String.join(" ", element.attributes().keySet()), ITEMS);
        List<String> arguments = element.attributes().keySet().stream()
                .filter(attribute -> !attribute.equals("name"))
                .flatMap(attribute -> parameters.words(element, attribute, "any").stream())
                .map(SourceText::value)
                .toList();
        String name = word(element, "name", element.required("name").value());
        return new ScenarioItem.Action(name, arguments, element.location(), items(element, inner));
    }

    private ScenarioItem timed(XmlElement element, Inherited inner) {
        boolean repeats = element.name().equals("repeat");
        element.allow("timer node within" + (repeats ? " until" : ""), ITEMS);
        String timer = word(element, "timer", "");
        ScenarioItem timed = new ScenarioItem.Timed(
                timer, word(element, "node", ""), repeats, word(element, "until", ""), items(element, inner));
        return element.has("within") ? new ScenarioItem.Guard(timer, within(element), List.of(timed)) : timed;
    }

    private long within(XmlElement element) {
        return parameters.resolve(element.required("within"), "1s").duration();
    }

    private String word(XmlElement element, String attribute, String otherwise) {
        return element.has(attribute)
                ? parameters.resolve(element.required(attribute), "any").value().strip()
                : otherwise;
    }

    private MessagePattern standalonePattern(XmlElement element) {
        element.allow(PatternReader.ATTRIBUTES, "");
        return patterns.read(element, patterns.vocabulary(element, null), null);
    }

    private ScenarioItem load(XmlElement element) {
        element.allow(PatternReader.ATTRIBUTES + " link messages bytes tolerance", "");
        boolean inBytes = element.has("bytes");
        double level = amount(element.required(inBytes ? "bytes" : "messages"));
        SourceText tolerance = element.has("tolerance")
                ? parameters.resolve(element.required("tolerance"), "1").stripped()
                : SourceText.of("", "10%");
        int length = tolerance.value().length();
        double margin = tolerance.value().endsWith("%")
                ? amount(tolerance.part(0, length - 1)) * level / 100
                : amount(tolerance);
        List<SourceText> ends = parameters.words(element, "link", "any");
        if (element.has("link") && ends.size() != 2) {
            throw element.required("link").error("a link has two ends", "name two nodes, such as link=\"A B\"");
        }
        List<MessagePattern> directions = new ArrayList<>();
        for (int from = 0; from < Math.max(1, ends.size()); from++) {
            XmlElement one = ends.isEmpty()
                    ? element
                    : element.with("from", ends.get(from)).with("to", ends.get(1 - from));
            directions.add(patterns.read(one, patterns.vocabulary(element, null), null));
        }
        return new ScenarioItem.Load(directions, inBytes, level, margin, element.location());
    }

    private double amount(SourceText text) {
        BigDecimal number =
                Numbers.decimal(parameters.resolve(text, "1").value().strip());
        if (number == null || number.signum() < 0) {
            throw text.error("'" + text.value() + "' is not an amount", "write a number per second, such as 250");
        }
        return number.doubleValue();
    }
}
