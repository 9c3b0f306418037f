package dev.lookback.verify;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verify.model.Model;
import dev.lookback.verify.model.Model.Transition;
import dev.lookback.verify.model.ModelMessage;
import dev.lookback.verify.model.ValueTemplate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One instance of a role: what it can do in each of its own states, given a message or none. */
final class RoleMachine {
    /** A state of the machine alone. */
    record Local(String state, Map<String, List<String>> variables) {}

    /** One way of taking a transition. */
    record Move(Transition transition, Local next, List<ModelMessage> outputs) {}

    final String name;
    final Model.Role role;
    private final ProtocolCatalog catalog;
    private final FieldSlots slots = new FieldSlots();
    private final PatternCompiler patterns = new PatternCompiler(slots);

    RoleMachine(String name, Model.Role role, ProtocolCatalog catalog) {
        this.name = name;
        this.role = role;
        this.catalog = catalog;
    }

    Local initial() {
        Map<String, List<String>> variables = new HashMap<>();
        role.variables().forEach(variable -> variables.put(variable.name(), variable.initial()));
        return new Local(role.initial(), variables);
    }

    /** The moves that take this message or, if it is null, that need none. */
    List<Move> moves(Local local, @Nullable ModelMessage input) {
        Map<String, List<String>> known = new HashMap<>(input == null ? Map.of() : input.fields());
        known.putAll(local.variables());
        known.put("self", List.of(name));
        List<String> names = List.of();
        if (input != null) {
            Protocol protocol = catalog.protocol(input.protocol());
            names = protocol == null
                    ? List.of(input.name())
                    : protocol.naming().typeOf(input.name()).names();
            known.putAll(Map.of("msg.name", names, "msg.src", List.of(input.source()), "msg.dst", List.of(name)));
        }
        List<Move> moves = new ArrayList<>();
        for (Transition transition : role.transitions()) {
            boolean takes = input == null
                    ? transition.input().isEmpty()
                    : transition.protocol().equals(input.protocol())
                            && !Collections.disjoint(transition.input(), names);
            if (takes && (transition.from().isEmpty() || transition.from().contains(local.state()))) {
                choose(transition, 0, known, chosen -> moves.add(take(transition, local, input, chosen)));
            }
        }
        return moves;
    }

    private void choose(
            Transition transition,
            int index,
            Map<String, List<String>> known,
            Consumer<Map<String, List<String>>> enabled) {
        if (index == transition.choices().size()) {
            if (holds(transition.guard(), known)) {
                enabled.accept(new HashMap<>(known));
            }
            return;
        }
        Model.Choice choice = transition.choices().get(index);
        List<String> among = values(choice.among(), known);
        if (choice.subset() && among.size() > 12) {
            String problem = "a choice has the subsets of " + among.size() + " values, and 12 is the most";
            throw transition.location().error(problem, "use fewer");
        }
        for (int i = 1; i <= (choice.subset() ? (1 << among.size()) - 1 : among.size()); i++) {
            Map<String, List<String>> more = new HashMap<>(known);
            more.put(choice.name(), choice.subset() ? subset(among, i) : List.of(among.get(i - 1)));
            choose(transition, index + 1, more, enabled);
        }
    }

    private static List<String> subset(List<String> values, int bits) {
        return BitSet.valueOf(new long[] {bits}).stream().mapToObj(values::get).toList();
    }

    private Move take(
            Transition transition, Local local, @Nullable ModelMessage input, Map<String, List<String>> known) {
        List<ModelMessage> outputs = new ArrayList<>();
        for (Model.Action action : transition.actions()) {
            if (action instanceof Model.Output output) {
                for (String value : values(output.among(), known)) {
                    known.put(output.each(), List.of(value));
                    if (holds(output.condition(), known)) {
                        values(output.to(), known)
                                .forEach(receiver -> outputs.add(signal(output, receiver, input, known)));
                    }
                }
            } else if (action instanceof Model.Assignment assignment && holds(assignment.condition(), known)) {
                known.put(assignment.variable().name(), assigned(assignment, known));
            }
        }
        known.keySet().retainAll(local.variables().keySet());
        return new Move(
                transition, new Local(transition.to().isEmpty() ? local.state() : transition.to(), known), outputs);
    }

    private List<String> assigned(Model.Assignment assignment, Map<String, List<String>> known) {
        Model.Variable variable = assignment.variable();
        List<String> given = values(assignment.values(), known);
        boolean removes = assignment.operation().equals("remove");
        if ((!removes && !variable.domain().containsAll(given)) || (!variable.isSet() && given.size() != 1)) {
            String problem = name + " can reach a state in which " + variable.name() + " gets " + given
                    + ", which is outside its domain";
            throw assignment.location().error(problem, "guard the transition with 'where', or widen the domain");
        }
        List<String> before =
                assignment.operation().equals("set") ? List.of() : requireNonNull(known.get(variable.name()));
        return variable.domain().stream()
                .filter(value -> given.contains(value) ? !removes : before.contains(value))
                .toList();
    }

    private ModelMessage signal(
            Model.Output output, String receiver, @Nullable ModelMessage input, Map<String, List<String>> known) {
        ModelMessage forwarded = output.message().isEmpty() ? input : null;
        Map<String, List<String>> fields = new LinkedHashMap<>(forwarded == null ? Map.of() : forwarded.fields());
        Protocol protocol = catalog.protocol(output.protocol());
        if (protocol != null) {
            protocol.naming()
                    .valuesOf(output.message())
                    .forEach((field, value) -> fields.put(field.name(), List.of(value)));
        }
        output.fields().forEach((field, templates) -> fields.put(field, values(templates, known)));
        return new ModelMessage(
                output.protocol(), forwarded == null ? output.message() : forwarded.name(), name, receiver, fields);
    }

    private boolean holds(Filter filter, Map<String, List<String>> known) {
        Condition condition = patterns.condition(filter);
        Message message = message(known);
        return condition.test(message, message) == Truth.TRUE;
    }

    private List<String> values(List<ValueTemplate> templates, Map<String, List<String>> known) {
        return ValueTemplate.values(templates, expr -> {
            // Compiling gives the fields their slots, which the message needs.
            var unused = patterns.expression(expr);
            return patterns.texts(expr, message(known));
        });
    }

    /** Variables and the input's fields as one message, for filters to read. */
    private Message message(Map<String, List<String>> known) {
        FieldValuesBuilder fields = new FieldValuesBuilder();
        known.forEach((field, values) -> {
            int slot = slots.find(field);
            for (String value : slot == FieldSlots.NONE ? List.<String>of() : values) {
                fields.parse(slot, slots.field(slot).type(), value);
            }
        });
        return Message.of(fields.build());
    }
}
