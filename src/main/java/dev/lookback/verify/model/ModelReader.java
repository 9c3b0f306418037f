package dev.lookback.verify.model;

import static java.util.Objects.requireNonNull;

import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.ParameterBlame;
import dev.lookback.verify.model.Model.Role;
import dev.lookback.verify.model.Model.Variable;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a model file. */
public final class ModelReader {
    private static final int MAX_VALUES = 1000;
    private static final int MAX_INSTANCES = 16;

    private final XmlElement root;
    private final RuleSettings settings;
    private final FileParameters parameters;
    /** The instances of each role. */
    private final Map<String, List<String>> instances = new LinkedHashMap<>();

    private final List<Problem> warnings = new ArrayList<>();

    private ModelReader(XmlElement root, RuleSettings settings) {
        root.allow("name protocol iut", "description param role");
        this.root = root;
        this.settings = settings;
        this.parameters = new FileParameters(root, settings);
    }

    public static Model read(SourceFile document, RuleSettings settings) {
        XmlElement root = XmlParser.parse(document, "model");
        try {
            return new ModelReader(root, settings).model();
        } catch (ProblemException e) {
            ParameterBlame.check(settings, other -> new ModelReader(root, other).model());
            throw e;
        }
    }

    private Model model() {
        root.children("role").forEach(this::declare);
        if (instances.isEmpty()) {
            throw root.error("the model has no <role>", "add one, with its transitions");
        }
        List<Role> roles = ProblemCollector.readEach(root.children("role"), this::role);
        List<String> iut = new ArrayList<>();
        settings.iut().forEach(name -> iut.addAll(nodes(SourceText.of("--iut", name))));
        if (settings.iut().isEmpty()) {
            root.words("iut").forEach(word -> iut.addAll(nodes(word)));
        }
        Map<String, String> values = new HashMap<>(settings.parameters());
        parameters.declared().forEach((name, element) -> {
            if (element.has("default")) {
                values.putIfAbsent(name, element.string("default", ""));
            }
        });
        return new Model(root.string("name", root.location().document().name()), roles, iut, values, warnings);
    }

    private void declare(XmlElement role) {
        role.allow("name count initial final queue", "description var transition");
        SourceText name = role.required("name").stripped();
        int count = number(role, "count", 1);
        if (count > MAX_INSTANCES) {
            throw role.required("count")
                    .error("a role has at most " + MAX_INSTANCES + " instances", "most faults show with two or three");
        }
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            names.add(role.has("count") ? name.value() + i : name.value());
        }
        if (instances.put(name.value(), names) != null) {
            throw name.error("the role " + name.value() + " is declared twice", "rename one");
        }
    }

    /** The instances that a role's or an instance's name stands for. */
    private List<String> nodes(SourceText word) {
        Set<String> known = new LinkedHashSet<>(instances.keySet());
        instances.values().forEach(known::addAll);
        String name = word.oneOf(known, "role or instance");
        return instances.getOrDefault(name, List.of(name));
    }

    private Role role(XmlElement role) {
        List<Variable> variables = ProblemCollector.readEach(role.children("var"), this::variable);
        TransitionReader reader = new TransitionReader(
                root, settings.catalog(), parameters, role.string("name", ""), variables, this::expand);
        List<Model.Transition> transitions = ProblemCollector.readEach(role.children("transition"), reader::read);
        String initial = role.required("initial").value().strip();
        Set<String> states = new LinkedHashSet<>(Set.of(initial));
        transitions.forEach(transition -> states.add(transition.to()));
        states.remove("");
        List<SourceText> named = new ArrayList<>(role.words("final"));
        role.children("transition").forEach(transition -> named.addAll(transition.words("from")));
        var unused = ProblemCollector.readEach(
                named, state -> state.value().equals("*") ? "" : state.oneOf(states, "state"));
        Set<String> resting =
                role.has("final") ? Set.copyOf(role.required("final").wordValues()) : Set.of(initial);
        for (Model.Transition transition : transitions) {
            String to = transition.to();
            boolean left = transitions.stream()
                    .anyMatch(next -> next.from().isEmpty()
                            ? !next.to().isEmpty()
                            : next.from().contains(to));
            if (!to.isEmpty() && !resting.contains(to) && !left) {
                String problem = "nothing leaves the state '" + to + "'";
                String cure = "check its spelling, or list it in 'final'";
                warnings.add(new Problem(transition.location(), Problem.Severity.WARNING, problem, cure));
            }
        }
        List<String> names = requireNonNull(instances.get(role.string("name", "")));
        return new Role(names, initial, resting, number(role, "queue", 4), variables, transitions);
    }

    private int number(XmlElement role, String attribute, int otherwise) {
        return role.has(attribute)
                ? parameters.resolve(role.required(attribute), "1").natural()
                : otherwise;
    }

    private Variable variable(XmlElement element) {
        element.allow("name in subset-of initial", "");
        boolean isSet = element.has("subset-of");
        List<String> domain = element.required(isSet ? "subset-of" : "in").words().stream()
                .flatMap(word -> expand(word).stream())
                .toList();
        List<String> initial = element.words("initial").stream()
                .map(word -> parameters.resolve(word, "0").oneOf(domain, "value"))
                .toList();
        if (!isSet && (domain.isEmpty() || initial.size() > 1)) {
            throw element.error(
                    "a variable has exactly one value", "give it values with 'in', or make it a set with 'subset-of'");
        }
        String name = element.required("name").value().strip();
        return new Variable(name, domain, isSet, initial.isEmpty() && !isSet ? domain.subList(0, 1) : initial);
    }

    /** A role stands for its instances, and {@code 1..3} for those numbers. */
    private List<String> expand(SourceText word) {
        if (!word.value().contains("..")) {
            String value = parameters.resolve(word, "0").value();
            return instances.getOrDefault(value, List.of(value));
        }
        int low = parameters.resolve(word.before(".."), "0").natural();
        int high = parameters.resolve(word.after(".."), "0").natural();
        if (high - low > MAX_VALUES) {
            throw word.error("a range has at most " + MAX_VALUES + " values", "a few values show the same faults");
        }
        return IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList();
    }
}
