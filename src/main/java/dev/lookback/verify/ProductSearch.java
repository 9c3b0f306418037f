package dev.lookback.verify;

import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Explores a model together with one invariant's automaton, and finds a failing run with the fewest observed messages. */
final class ProductSearch {
    private final StateSpace space;
    private final InvariantAutomaton observer;
    private final StateGraph graph = new StateGraph(new int[2]);
    private final Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    /** For each edge, after how many of its messages an occurrence fails; 0 if none does. */
    private final IntList failsAfter = new IntList();

    private final BitSet failingTraps = new BitSet();

    ProductSearch(StateSpace space, InvariantAutomaton observer, int maxStates) {
        this.space = space;
        this.observer = observer;
        StateGraph model = space.graph();
        while (graph.expanded() < graph.size() && graph.size() < maxStates) {
            int[] state = graph.expandNext();
            for (int edge = model.firstEdge(state[0]); edge < model.endEdge(state[0]); edge++) {
                follow(state[1], model.target(edge), model.label(edge));
            }
        }
        if (observer.looksForward()) {
            TrapStateFinder.forEach(graph, this::judge);
        }
    }

    private void follow(int observerState, int target, int label) {
        List<Integer> messages = space.observed(label);
        int at = observerState;
        int failure = 0;
        for (int i = 0; i < messages.size(); i++) {
            InvariantAutomaton.Reaction reaction = observer.react(at, messages.get(i));
            at = reaction.next();
            verdicts.addAll(reaction.verdicts());
            failure = failure == 0 && reaction.verdicts().contains(Verdict.FAIL) ? i + 1 : failure;
        }
        graph.connect(new int[] {target, at}, label);
        failsAfter.add(failure);
    }

    private void judge(int[] trap) {
        if (Arrays.stream(trap)
                .allMatch(state -> graph.state(state)[0] < space.graph().expanded())) {
            Set<Verdict> atEnd = observer.neverEnding(Arrays.stream(trap).map(state -> graph.state(state)[1]));
            verdicts.addAll(atEnd);
            Arrays.stream(trap).forEach(state -> failingTraps.set(state, atEnd.contains(Verdict.FAIL)));
        }
    }

    int states() {
        return graph.size();
    }

    boolean isComplete() {
        return space.isComplete() && graph.expanded() == graph.size();
    }

    /** Every verdict that some occurrence gets in some run. */
    Set<Verdict> verdicts() {
        return verdicts;
    }

    /** The numbers of the messages of a shortest failing run, by Dijkstra's method, since some moves are not observed. */
    List<Integer> counterexample() {
        int[] distance = new int[graph.size()];
        int[] parent = new int[graph.size()];
        int[] parentEdge = new int[graph.size()];
        Arrays.fill(distance, 1, distance.length, Integer.MAX_VALUE);
        PriorityQueue<Long> queue = new PriorityQueue<>(List.of(0L));
        int best = Integer.MAX_VALUE;
        int bestState = 0;
        List<Integer> tail = List.of();
        while (!queue.isEmpty() && queue.peek() >>> 32 < best) {
            long head = queue.remove();
            int state = (int) head;
            if (failingTraps.get(state)) {
                bestState = state;
                tail = List.of();
                break;
            }
            for (int edge = graph.firstEdge(state);
                    head >>> 32 == distance[state] && edge < graph.endEdge(state);
                    edge++) {
                List<Integer> messages = space.observed(graph.label(edge));
                if (failsAfter.get(edge) > 0 && distance[state] + failsAfter.get(edge) < best) {
                    best = distance[state] + failsAfter.get(edge);
                    bestState = state;
                    tail = messages.subList(0, failsAfter.get(edge));
                }
                int target = graph.target(edge);
                if (distance[state] + messages.size() < distance[target]) {
                    distance[target] = distance[state] + messages.size();
                    parent[target] = state;
                    parentEdge[target] = edge;
                    queue.add((long) distance[target] << 32 | target);
                }
            }
        }
        List<Integer> run = new ArrayList<>(tail);
        for (int state = bestState; state != 0; state = parent[state]) {
            run.addAll(0, space.observed(graph.label(parentEdge[state])));
        }
        return run;
    }
}
