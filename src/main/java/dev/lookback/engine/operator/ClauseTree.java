package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the outcomes of an invariant's clauses, some of which may still be open, make its verdict. */
public sealed interface ClauseTree {
    /** The outcome so far: null while it depends on a leaf that has none. */
    @Nullable
    ClauseOutcome fold(@Nullable ClauseOutcome[] leaves);

    record Leaf(int index) implements ClauseTree {
        @Override
        public @Nullable ClauseOutcome fold(@Nullable ClauseOutcome[] leaves) {
            return leaves[index];
        }
    }

    record Group(boolean any, List<ClauseTree> parts) implements ClauseTree {
        @Override
        public @Nullable ClauseOutcome fold(@Nullable ClauseOutcome[] leaves) {
            ClauseOutcome result = null;
            boolean open = false;
            for (int i = 0; i < parts.size(); i++) {
                ClauseOutcome outcome = parts.get(i).fold(leaves);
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
