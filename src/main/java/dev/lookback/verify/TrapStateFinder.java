package dev.lookback.verify;

import java.util.Arrays;
import java.util.function.Consumer;

/** Finds the sets of states that a run can never leave: the bottom strongly connected components, by Tarjan's method. */
final class TrapStateFinder {
    private static final int DONE = Integer.MAX_VALUE;

    private TrapStateFinder() {}

    /** Gives each trap's states, lowest first. A state without edges is a trap by itself, unless it was never expanded. */
    static void forEach(StateGraph graph, Consumer<int[]> action) {
        int size = graph.size();
        int[] order = new int[size];
        int[] low = new int[size];
        int[] nextEdge = new int[size];
        boolean[] leaks = new boolean[size];
        int[] open = new int[size];
        int[] path = new int[size];
        int openCount = 0;
        int visited = 0;
        for (int depth = 0; depth >= 0; ) {
            int state = path[depth];
            if (order[state] == 0) {
                order[state] = ++visited;
                low[state] = visited;
                nextEdge[state] = graph.firstEdge(state);
                leaks[state] = state >= graph.expanded();
                open[openCount++] = state;
            }
            if (nextEdge[state] < graph.endEdge(state)) {
                int target = graph.target(nextEdge[state]);
                if (order[target] == 0) {
                    path[++depth] = target;
                } else {
                    leaks[state] |= low[target] == DONE;
                    low[state] = Math.min(low[state], low[target]);
                    nextEdge[state]++;
                }
                continue;
            }
            depth--;
            if (low[state] == order[state]) {
                int from = openCount;
                boolean leaky = false;
                do {
                    leaky |= leaks[open[--from]];
                    low[open[from]] = DONE;
                } while (open[from] != state);
                if (!leaky) {
                    action.accept(Arrays.stream(open, from, openCount).sorted().toArray());
                }
                openCount = from;
            }
        }
    }
}
