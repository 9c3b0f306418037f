package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One search for a scenario item in a run, and its result. */
final class MatchNode {
    final @Nullable ScenarioItem item;
    final SearchContext context;
    final List<MatchNode> children = new ArrayList<>(0);
    /** An expectation's context without its own guard timer, which does not apply to the items that it causes. */
    @Nullable
    SearchContext outer;
    /** For a further round of a {@code repeat}, the first round. */
    @Nullable
    MatchNode listedIn;

    /** Null until the search has ended, and for an item that is not an event. */
    @Nullable
    Status status;
    /** The index of its message in the pool, or -1. */
    int message = -1;

    /** In a chain that was aligned, the place of the next message that is known to belong to it. */
    int before = Integer.MAX_VALUE;

    List<ScenarioResult.Difference> differences = List.of();
    String note = "";

    MatchNode(@Nullable ScenarioItem item, SearchContext context) {
        this.item = item;
        this.context = context;
    }

    ScenarioItem.Expect expect() {
        return (ScenarioItem.Expect) requireNonNull(item);
    }

    /** Whether it is an expectation that stands directly in an {@code in-order}. */
    @SuppressWarnings(
            "ReferenceEquality") // Equal expectations may stand both in the chain and inside one of its items.
    boolean isLink() {
        SearchContext.ChainPosition then = context.then();
        return then != null
                && item instanceof ScenarioItem.Expect
                && then.chain().get(then.index() - 1) == item;
    }

    /** Whether its message can be exchanged for another without anything else having to change. */
    boolean isMovable() {
        return status == null
                || (status == Status.MATCHED
                        && expect().inside().isEmpty()
                        && context.then() == null
                        && (context.measure() == null
                                || !context.measure().timed().repeats())
                        && expect().values().stream().allMatch(ScenarioItem.ExpectedField::isConstant));
    }
}
