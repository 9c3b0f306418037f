package dev.lookback.verify.model;

import static java.util.Objects.requireNonNull;

import dev.lookback.filter.Filter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.verify.model.Model.Action;
import dev.lookback.verify.model.Model.Variable;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the transitions of one role. */
record TransitionReader(
        XmlElement root,
        ProtocolCatalog catalog,
        FileParameters parameters,
        String role,
        List<Variable> variables,
        Function<SourceText, List<String>> expand) {

    Model.Transition read(XmlElement element) {
        element.allow("from to input protocol where", "choose set add remove output forward");
        ProtocolNameResolver input = resolver(element);
        Set<String> own = new LinkedHashSet<>(Set.of("self"));
        variables.forEach(variable -> own.add(variable.name()));
        TransitionNameResolver scope = new TransitionNameResolver(own, input, catalog);
        List<Model.Choice> choices = new ArrayList<>();
        for (XmlElement choose : element.children("choose")) {
            choose.allow("name in subset-of", "");
            boolean subset = choose.has("subset-of");
            String name = choose.required("name").value().strip();
            choices.add(new Model.Choice(name, values(choose.required(subset ? "subset-of" : "in"), scope), subset));
            scope = scope.with(name);
        }
        TransitionNameResolver whole = scope;
        List<String> inputs = ProblemCollector.readEach(element.words("input"), input::message);
        List<XmlElement> actions = element.children().stream()
                .filter(child -> !child.name().equals("choose"))
                .toList();
        String from = element.string("from", "*");
        String to = element.string("to", "");
        String label = role + ": " + from + " → " + element.string("to", from)
                + (inputs.isEmpty() ? "" : " on " + String.join(" or ", inputs));
        Set<String> states = from.equals("*")
                ? Set.of()
                : Set.copyOf(element.required("from").wordValues());
        Filter guard = filter(element, whole);
        List<Action> steps = ProblemCollector.readEach(actions, action -> action(action, whole, !inputs.isEmpty()));
        return new Model.Transition(
                element.location(), label, states, to, input.protocolName(), inputs, choices, guard, steps);
    }

    private ProtocolNameResolver resolver(XmlElement element) {
        SourceText protocol = element.has("protocol") ? element.required("protocol") : root.required("protocol");
        return new ProtocolNameResolver(
                catalog, protocol.value().strip(), name -> parameters.value(name, "0"), new ReferencedNames(), null);
    }

    private static Filter filter(XmlElement element, TransitionNameResolver scope) {
        return element.has("where") ? FilterParser.filter(element.required("where"), scope) : Filter.any();
    }

    private List<ValueTemplate> values(SourceText text, TransitionNameResolver scope) {
        List<ValueTemplate> values = new ArrayList<>();
        for (SourceText word : ValueTemplate.words(text)) {
            if (word.value().contains("{")) {
                values.add(ValueTemplate.read(word, scope));
            } else {
                expand.apply(word).forEach(value -> values.add(ValueTemplate.read(word.replacedBy(value), scope)));
            }
        }
        return values;
    }

    private Action action(XmlElement element, TransitionNameResolver scope, boolean hasInput) {
        if (element.name().equals("output") || element.name().equals("forward")) {
            return output(element, scope, hasInput);
        }
        element.allow("var value where", "");
        List<String> names = variables.stream().map(Variable::name).toList();
        Variable variable = variables.get(names.indexOf(element.required("var").oneOf(names, "variable")));
        if (!variable.isSet() && !element.name().equals("set")) {
            throw element.error(variable.name() + " is no set", "use <set>, or declare it with 'subset-of'");
        }
        List<ValueTemplate> values =
                element.has("value") ? values(requireNonNull(element.attribute("value")), scope) : List.of();
        return new Model.Assignment(element.location(), element.name(), variable, values, filter(element, scope));
    }

    private Action output(XmlElement element, TransitionNameResolver outer, boolean hasInput) {
        boolean forward = element.name().equals("forward");
        element.allowWithText(forward ? "to for each where" : "to for each where message protocol", "");
        if (forward && !hasInput) {
            throw element.error("there is no message to forward", "give the transition an 'input', or use <output>");
        }
        TransitionNameResolver scope = element.has("each") ? outer.with(element.string("each", "")) : outer;
        ProtocolNameResolver sent = forward ? outer.input() : resolver(element);
        TransitionNameResolver fieldNames = new TransitionNameResolver(Set.of(), sent, catalog);
        Map<String, List<ValueTemplate>> fields = new LinkedHashMap<>();
        for (SourceText word : ValueTemplate.words(element.text())) {
            if (word.value().indexOf('=') <= 0) {
                throw word.error(
                        "expected FIELD=VALUE but found '" + word.value() + "'", "write, for example, From={self}");
            }
            List<ValueTemplate> values =
                    fields.computeIfAbsent(fieldNames.field(word.before("=")).name(), name -> new ArrayList<>());
            if (!word.after("=").value().isEmpty()) {
                values.add(ValueTemplate.read(word.after("="), scope));
            }
        }
        return new Model.Output(
                element.location(),
                values(element.required("to"), scope),
                element.has("each") ? values(element.required("for"), outer) : List.of(new ValueTemplate(List.of())),
                element.string("each", ""),
                sent.protocolName(),
                forward ? "" : sent.message(element.required("message").stripped()),
                fields,
                filter(element, scope));
    }
}
