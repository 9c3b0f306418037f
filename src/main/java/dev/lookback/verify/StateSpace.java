package dev.lookback.verify;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Interner;
import dev.lookback.support.NameSuggester;
import dev.lookback.verify.RoleMachine.Local;
import dev.lookback.verify.model.Model;
import dev.lookback.verify.model.ModelMessage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every state that a model can reach. A state is a number for each machine's own state, and one for its inbox, which
 * has a queue for each sender. What a machine can do depends only on its own state and one message, so that
 * is worked out once, and the search itself is table look-ups.
 */
final class StateSpace {
    /** A move with everything numbered. Its label is that of the messages observed in it. */
    private record Step(
            Model.Transition transition, int next, List<Integer> outputs, List<Integer> receivers, int label) {}

    private final Model model;
    private final List<RoleMachine> machines = new ArrayList<>();
    private final List<String> names;
    private final Interner<Local> locals = new Interner<>();
    private final Interner<ModelMessage> signals = new Interner<>();
    private final Interner<List<Integer>> queues = new Interner<>();
    private final Interner<List<Integer>> labels = new Interner<>();
    private final Map<Long, List<Step>> steps = new HashMap<>();
    private final Map<Long, Integer> queueChanges = new HashMap<>();
    private final Set<Model.Transition> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    /** An inbox is the number of the queue from each sender. */
    private final Interner<List<Integer>> inboxes = new Interner<>();

    private final StateGraph graph;
    private long blocked;

    StateSpace(Model model, ProtocolCatalog catalog, int maxStates) {
        this.model = model;
        model.roles()
                .forEach(role -> role.instances().forEach(name -> machines.add(new RoleMachine(name, role, catalog))));
        names = machines.stream().map(machine -> machine.name).toList();
        int count = machines.size();
        int[] initial = new int[2 * count];
        int idle = inboxes.number(Collections.nCopies(count, queues.number(List.of())));
        for (int m = 0; m < count; m++) {
            initial[m] = locals.number(machines.get(m).initial());
            initial[count + m] = idle;
        }
        graph = new StateGraph(initial);
        while (graph.expanded() < graph.size() && graph.size() < maxStates) {
            expand(graph.expandNext());
        }
    }

    private void expand(int[] state) {
        int count = machines.size();
        for (int m = 0; m < count; m++) {
            List<Integer> inbox = inboxes.get(state[count + m]);
            for (int sender = -1; sender < count; sender++) {
                List<Integer> waiting = sender < 0 ? List.of(-1) : queues.get(inbox.get(sender));
                for (Step step : waiting.isEmpty() ? List.<Step>of() : steps(m, state[m], waiting.get(0))) {
                    take(state, m, sender, step);
                }
            }
        }
    }

    private void take(int[] state, int machine, int sender, Step step) {
        int count = machines.size();
        int[] next = state.clone();
        next[machine] = step.next();
        if (sender >= 0) {
            next[count + machine] = change(next[count + machine], sender, -1);
        }
        for (int i = 0; i < step.outputs().size(); i++) {
            int receiver = step.receivers().get(i);
            if (queues.get(inboxes.get(next[count + receiver]).get(machine)).size()
                    >= machines.get(receiver).role.queue()) {
                blocked++;
                return;
            }
            next[count + receiver] =
                    change(next[count + receiver], machine, step.outputs().get(i));
        }
        taken.add(step.transition());
        graph.connect(next, step.label());
    }

    /** An inbox after a signal from a sender has joined it or, given -1, after that sender's first has left. */
    private int change(int inbox, int sender, int signal) {
        return queueChanges.computeIfAbsent(key(inbox, sender, signal), key -> {
            List<Integer> channels = new ArrayList<>(inboxes.get(inbox));
            List<Integer> waiting = new ArrayList<>(queues.get(channels.get(sender)));
            if (signal < 0) {
                waiting.remove(0);
            } else {
                waiting.add(signal);
            }
            channels.set(sender, queues.number(waiting));
            return inboxes.number(channels);
        });
    }

    /** Packs three numbers, and spreads them one to one so that they hash well. */
    private static long key(int large, int machine, int signal) {
        return ((long) large << 34 | (long) machine << 24 | (signal + 1)) * 0x9E3779B97F4A7C15L;
    }

    private List<Step> steps(int machine, int local, int input) {
        return steps.computeIfAbsent(
                key(local, machine, input),
                key -> machines.get(machine).moves(locals.get(local), input < 0 ? null : signals.get(input)).stream()
                        .map(move -> step(move, names.get(machine), input))
                        .toList());
    }

    /** At the IUT, a message is observed when it is taken and when it is sent, as a probe beside it would see them. */
    private Step step(RoleMachine.Move move, String machine, int input) {
        List<Integer> outputs = move.outputs().stream().map(signals::number).toList();
        List<Integer> receivers = new ArrayList<>();
        for (ModelMessage output : move.outputs()) {
            String receiver = output.destination();
            receivers.add(names.indexOf(receiver));
            if (!names.contains(receiver)) {
                String problem = machine + " sends " + output.name() + " to '" + receiver + "', which is no instance";
                throw move.transition().location().error(problem, NameSuggester.suggest(receiver, names));
            }
        }
        List<Integer> observed = new ArrayList<>();
        if (input >= 0
                && model.iut().contains(machine)
                && !model.iut().contains(signals.get(input).source())) {
            observed.add(input);
        }
        observed.addAll(model.iut().isEmpty() || model.iut().contains(machine) ? outputs : List.of());
        return new Step(move.transition(), locals.number(move.next()), outputs, receivers, labels.number(observed));
    }

    StateGraph graph() {
        return graph;
    }

    boolean isComplete() {
        return graph.expanded() == graph.size();
    }

    List<ModelMessage> signals() {
        return signals.all();
    }

    /** The numbers of the signals that are observed on an edge with this label. */
    List<Integer> observed(int label) {
        return labels.get(label);
    }

    boolean wasTaken(Model.Transition transition) {
        return taken.contains(transition);
    }

    /** How often a move had to wait because a queue was full. */
    long blocked() {
        return blocked;
    }

    /** Why the system may not stop in a state; empty if it may. */
    List<String> whyNotAtRest(int number) {
        int[] state = graph.state(number);
        List<String> whyNotAtRest = new ArrayList<>();
        for (int m = 0; m < machines.size(); m++) {
            String own = locals.get(state[m]).state();
            List<String> waiting = inboxes.get(state[machines.size() + m]).stream()
                    .map(queues::get)
                    .filter(queue -> !queue.isEmpty())
                    .map(queue -> signals.get(queue.get(0)))
                    .map(first -> first.name() + " from " + first.source())
                    .toList();
            if (!machines.get(m).role.resting().contains(own) || !waiting.isEmpty()) {
                whyNotAtRest.add(names.get(m) + " is in '" + own + "'"
                        + (waiting.isEmpty() ? "" : " with " + String.join(" and ", waiting) + " waiting"));
            }
        }
        return whyNotAtRest;
    }
}
