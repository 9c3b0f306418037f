package dev.lookback.verify;

import dev.lookback.support.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * States, each an array of numbers of one length, and the labelled edges between them. States are numbered and expanded
 * breadth first, so following parents gives a shortest path.
 */
final class StateGraph {
    private final int width;
    private final IntList pool = new IntList();
    private final IntList parents = new IntList();
    private final IntList parentLabels = new IntList();
    private final IntList firstEdges = new IntList();
    private final IntList targets = new IntList();
    private final IntList labels = new IntList();
    /** State numbers plus one. */
    private int[] table = new int[1024];

    StateGraph(int[] initial) {
        width = initial.length;
        var unused = add(initial, -1, -1);
    }

    int size() {
        return parents.size();
    }

    /** How many states have had their edges added. */
    int expanded() {
        return firstEdges.size();
    }

    int edges() {
        return targets.size();
    }

    /** Starts on the edges of the next state, and returns it. */
    int[] expandNext() {
        firstEdges.add(targets.size());
        return state(expanded() - 1);
    }

    int[] state(int number) {
        int[] state = new int[width];
        pool.copyTo(number * width, state);
        return state;
    }

    /** Adds an edge from the state being expanded. */
    void connect(int[] target, int label) {
        targets.add(add(target, expanded() - 1, label));
        labels.add(label);
    }

    private int add(int[] state, int parent, int label) {
        int at = slot(state);
        if (table[at] != 0) {
            return table[at] - 1;
        }
        for (int value : state) {
            pool.add(value);
        }
        parents.add(parent);
        parentLabels.add(label);
        table[at] = size();
        if (2 * size() > table.length) {
            table = new int[4 * table.length];
            for (int number = 0; number < size(); number++) {
                table[slot(state(number))] = number + 1;
            }
        }
        return size() - 1;
    }

    private int slot(int[] state) {
        long hash = 0;
        for (int value : state) {
            hash = Bytes.mix(hash, value + 1);
        }
        int at = (int) (hash >>> 32) & (table.length - 1);
        while (table[at] != 0 && !pool.rangeEquals((table[at] - 1) * width, state)) {
            at = (at + 1) & (table.length - 1);
        }
        return at;
    }

    int firstEdge(int state) {
        return state < expanded() ? firstEdges.get(state) : edges();
    }

    int endEdge(int state) {
        return firstEdge(state + 1);
    }

    int target(int edge) {
        return targets.get(edge);
    }

    int label(int edge) {
        return labels.get(edge);
    }

    /** The labels along a shortest path from the first state. */
    List<Integer> pathTo(int state) {
        Deque<Integer> path = new ArrayDeque<>();
        for (int at = state; at > 0; at = parents.get(at)) {
            path.addFirst(parentLabels.get(at));
        }
        return List.copyOf(path);
    }
}
