package dev.lookback.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the outcomes of an invariant's clauses, some of which may still be open, make its verdict. */
sealed interface Formula {
    /** The outcome so far: null while it depends on a leaf that has none. */
    @Nullable
    Outcome fold(@Nullable Outcome[] leaves);

    record Leaf(int index) implements Formula {
        @Override
        public @Nullable Outcome fold(@Nullable Outcome[] leaves) {
            return leaves[index];
        }
    }

    record Group(boolean any, List<Formula> parts) implements Formula {
        @Override
        public @Nullable Outcome fold(@Nullable Outcome[] leaves) {
            Outcome result = null;
            boolean open = false;
            for (int i = 0; i < parts.size(); i++) {
                Outcome outcome = parts.get(i).fold(leaves);
                if (outcome == null) {
                    open = true;
                } else if (outcome.settles(any)) {
                    return outcome;
                } else {
                    result = result == null ? outcome : result.join(outcome);
                }
            }
            return open ? null : result;
        }
    }
}
