package dev.lookback.model;

import static java.util.Objects.requireNonNull;

import dev.lookback.invariant.FileParameters;
import dev.lookback.invariant.Settings;
import dev.lookback.model.Model.Role;
import dev.lookback.model.Model.Variable;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problem;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import dev.lookback.xml.XmlFiles;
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
    private static final int MOST_VALUES = 1000;
    private static final int MOST_INSTANCES = 16;

    private final Element root;
    private final Settings settings;
    private final FileParameters parameters;
    /** The instances of each role. */
    private final Map<String, List<String>> instances = new LinkedHashMap<>();

    private final List<Problem> warnings = new ArrayList<>();

    private ModelReader(Element root, Settings settings) {
        root.allow("name protocol iut", "description param role");
        this.root = root;
        this.settings = settings;
        this.parameters = new FileParameters(root, settings);
    }

    public static Model read(Document document, Settings settings) {
        return new ModelReader(XmlFiles.parse(document, "model"), settings).model();
    }

    private Model model() {
        root.children("role").forEach(this::declare);
        if (instances.isEmpty()) {
            throw root.error("the model has no <role>", "add one, with its transitions");
        }
        List<Role> roles = Problems.readEach(root.children("role"), this::role);
        List<String> iut = settings.iut().isEmpty()
                ? root.words("iut").stream()
                        .flatMap(word -> nodes(word).stream())
                        .toList()
                : settings.iut().stream()
                        .flatMap(name -> nodes(Text.of("--iut", name)).stream())
                        .toList();
        Map<String, String> values = new HashMap<>(settings.parameters());
        parameters.declared().forEach((name, element) -> {
            if (element.has("default")) {
                values.putIfAbsent(name, element.string("default", ""));
            }
        });
        return new Model(root.string("name", root.location().document().name()), roles, iut, values, warnings);
    }

    private void declare(Element role) {
        role.allow("name count initial final queue", "description var transition");
        Text name = role.required("name").stripped();
        int count = role.has("count")
                ? parameters.resolve(role.required("count"), "1").natural()
                : 1;
        if (count > MOST_INSTANCES) {
            throw role.required("count")
                    .error("a role has at most " + MOST_INSTANCES + " instances", "most faults show with two or three");
        }
        List<String> names = role.has("count")
                ? IntStream.rangeClosed(1, count)
                        .mapToObj(i -> name.value() + i)
                        .toList()
                : List.of(name.value());
        if (instances.put(name.value(), names) != null) {
            throw name.error("the role " + name.value() + " is declared twice", "rename one");
        }
    }

    /** The instances that a role's or an instance's name stands for. */
    private List<String> nodes(Text word) {
        Set<String> known = new LinkedHashSet<>(instances.keySet());
        instances.values().forEach(known::addAll);
        String name = word.oneOf(known, "role or instance");
        return instances.getOrDefault(name, List.of(name));
    }

    private Role role(Element role) {
        List<Variable> variables = Problems.readEach(role.children("var"), this::variable);
        TransitionReader reader = new TransitionReader(
                root, settings.catalog(), parameters, role.string("name", ""), variables, this::expand);
        List<Model.Transition> transitions = Problems.readEach(role.children("transition"), reader::read);
        String initial = role.required("initial").value().strip();
        Set<String> states = new LinkedHashSet<>(Set.of(initial));
        transitions.forEach(transition -> states.add(transition.to()));
        states.remove("");
        List<Text> named = new ArrayList<>(role.words("final"));
        role.children("transition").forEach(transition -> named.addAll(transition.words("from")));
        var unused = Problems.readEach(named, state -> state.value().equals("*") ? "" : state.oneOf(states, "state"));
        Set<String> resting =
                role.has("final") ? Set.copyOf(role.required("final").wordValues()) : Set.of(initial);
        for (Model.Transition transition : transitions) {
            String to = transition.to();
            if (!to.isEmpty()
                    && !resting.contains(to)
                    && transitions.stream()
                            .noneMatch(next -> next.from().isEmpty()
                                    ? !next.to().isEmpty()
                                    : next.from().contains(to))) {
                warnings.add(new Problem(
                        transition.location(),
                        Problem.Severity.WARNING,
                        "nothing leaves the state '" + to + "'",
                        "check its spelling, or list it in 'final'"));
            }
        }
        int queue = role.has("queue")
                ? parameters.resolve(role.required("queue"), "1").natural()
                : 4;
        return new Role(
                requireNonNull(instances.get(role.string("name", ""))),
                initial,
                resting,
                queue,
                variables,
                transitions);
    }

    private Variable variable(Element element) {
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
        return new Variable(
                element.required("name").value().strip(),
                domain,
                isSet,
                initial.isEmpty() && !isSet ? domain.subList(0, 1) : initial);
    }

    /** A role stands for its instances, and {@code 1..3} for those numbers. */
    private List<String> expand(Text word) {
        int dots = word.value().indexOf("..");
        if (dots < 0) {
            String value = parameters.resolve(word, "0").value();
            return instances.getOrDefault(value, List.of(value));
        }
        int low = parameters.resolve(word.part(0, dots), "0").natural();
        int high = parameters
                .resolve(word.part(dots + 2, word.value().length()), "0")
                .natural();
        if (high - low > MOST_VALUES) {
            throw word.error("a range has at most " + MOST_VALUES + " values", "a few values show the same faults");
        }
        return IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList();
    }
}
