package dev.lookback.model;

import static java.util.Objects.requireNonNull;

import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterParser;
import dev.lookback.invariant.FileParameters;
import dev.lookback.model.Model.Action;
import dev.lookback.model.Model.Variable;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the transitions of one role. */
record TransitionReader(
        Element root,
        Catalog catalog,
        FileParameters parameters,
        String role,
        List<Variable> variables,
        Function<Text, List<String>> expand) {

    Model.Transition read(Element element) {
        element.allow("from to input protocol where", "choose set add remove output forward");
        Vocabulary input = vocabulary(element);
        Set<String> own = new LinkedHashSet<>(Set.of("self"));
        variables.forEach(variable -> own.add(variable.name()));
        Scope scope = new Scope(own, input, catalog);
        List<Model.Choice> choices = new ArrayList<>();
        for (Element choose : element.children("choose")) {
            choose.allow("name in subset-of", "");
            boolean subset = choose.has("subset-of");
            choices.add(new Model.Choice(
                    choose.required("name").value().strip(),
                    values(choose.required(subset ? "subset-of" : "in"), scope),
                    subset));
            scope = scope.with(choose.string("name", ""));
        }
        Scope whole = scope;
        List<String> inputs = Problems.readEach(element.words("input"), input::message);
        List<Element> actions = element.children().stream()
                .filter(child -> !child.name().equals("choose"))
                .toList();
        String from = element.string("from", "*");
        return new Model.Transition(
                element.location(),
                role + ": " + from + " → " + element.string("to", from)
                        + (inputs.isEmpty() ? "" : " on " + String.join(" or ", inputs)),
                from.equals("*")
                        ? Set.of()
                        : Set.copyOf(element.required("from").wordValues()),
                element.string("to", ""),
                input.protocolName(),
                inputs,
                choices,
                filter(element, whole),
                Problems.readEach(actions, action -> action(action, whole, !inputs.isEmpty())));
    }

    private Vocabulary vocabulary(Element element) {
        Text protocol = element.has("protocol") ? element.required("protocol") : root.required("protocol");
        return new Vocabulary(
                catalog, protocol.value().strip(), name -> parameters.value(name, "0"), new Mentions(), null);
    }

    private static Filter filter(Element element, Scope scope) {
        return element.has("where") ? FilterParser.filter(element.required("where"), scope) : Filter.any();
    }

    private List<Template> values(Text text, Scope scope) {
        List<Template> values = new ArrayList<>();
        for (Text word : Template.words(text)) {
            if (word.value().contains("{")) {
                values.add(Template.read(word, scope));
            } else {
                expand.apply(word).forEach(value -> values.add(Template.read(word.replacedBy(value), scope)));
            }
        }
        return values;
    }

    private Action action(Element element, Scope scope, boolean hasInput) {
        if (element.name().equals("output") || element.name().equals("forward")) {
            return output(element, scope, hasInput);
        }
        element.allow("var value where", "");
        List<String> names = variables.stream().map(Variable::name).toList();
        Variable variable = variables.get(names.indexOf(element.required("var").oneOf(names, "variable")));
        if (!variable.isSet() && !element.name().equals("set")) {
            throw element.error(variable.name() + " is no set", "use <set>, or declare it with 'subset-of'");
        }
        List<Template> values =
                element.has("value") ? values(requireNonNull(element.attribute("value")), scope) : List.of();
        return new Model.Assignment(element.location(), element.name(), variable, values, filter(element, scope));
    }

    private Action output(Element element, Scope outer, boolean hasInput) {
        boolean forward = element.name().equals("forward");
        element.allowWithText(forward ? "to for each where" : "to for each where message protocol", "");
        if (forward && !hasInput) {
            throw element.error("there is no message to forward", "give the transition an 'input', or use <output>");
        }
        Scope scope = element.has("each") ? outer.with(element.string("each", "")) : outer;
        Vocabulary sent = forward ? outer.input() : vocabulary(element);
        Scope fieldNames = new Scope(Set.of(), sent, catalog);
        Map<String, List<Template>> fields = new LinkedHashMap<>();
        for (Text word : Template.words(element.text())) {
            int equals = word.value().indexOf('=');
            if (equals <= 0) {
                throw word.error(
                        "expected FIELD=VALUE but found '" + word.value() + "'", "write, for example, From={self}");
            }
            List<Template> values = fields.computeIfAbsent(
                    fieldNames.field(word.part(0, equals)).name(), name -> new ArrayList<>());
            if (equals + 1 < word.value().length()) {
                values.add(Template.read(word.part(equals + 1, word.value().length()), scope));
            }
        }
        return new Model.Output(
                element.location(),
                values(element.required("to"), scope),
                element.has("each") ? values(element.required("for"), outer) : List.of(new Template(List.of())),
                element.string("each", ""),
                sent.protocolName(),
                forward ? "" : sent.message(element.required("message").stripped()),
                fields,
                filter(element, scope));
    }
}
