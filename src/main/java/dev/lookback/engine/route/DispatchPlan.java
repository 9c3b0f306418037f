package dev.lookback.engine.route;

import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * All that is to be done with a message, once its filters are decided. The order keeps it from being earlier or later
 * than itself: first it goes to the occurrences that wait for it, then to the nested steps that decide whether it is a
 * candidate and the invariants that it triggers, and only then into the memories that those read.
 */
public final class DispatchPlan {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Offer(WaiterIndex watchlist, Truth match, int[] places) {}

    private final Offer[] offers;
    private final VerdictCollector[] passes;
    private final InvariantMonitor[] monitors;
    private final PatternIndex.Inserter[] filings;
    private final IndexPrefetcher prefetcher;

    /** The agenda for messages of this shape for which the atoms of filters have these answers. */
    DispatchPlan(
            Subscribers audience,
            List<PatternIndex> searched,
            FieldShape shape,
            Function<AtomicCondition, Truth> answers) {
        List<Offer> offered = new ArrayList<>();
        for (WaiterIndex watchlist : audience.watchlists()) {
            Truth match = watchlist.pattern().given(answers);
            if (match != Truth.FALSE) {
                offered.add(new Offer(watchlist, match, watchlist.ownKey().placesIn(shape)));
            }
        }
        List<PatternIndex.Inserter> filed = new ArrayList<>();
        for (PatternIndex memory : audience.memories()) {
            Truth match = memory.pattern().given(answers);
            if (match != Truth.FALSE) {
                filed.add(memory.filing(shape, match));
            }
        }
        List<VerdictCollector> passed = new ArrayList<>();
        List<InvariantMonitor> triggered = new ArrayList<>();
        for (InvariantMonitor general : audience.monitors()) {
            InvariantMonitor monitor = general.given(answers);
            if (monitor != null && monitor.alwaysPasses()) {
                passed.add(monitor.tally());
            } else if (monitor != null) {
                triggered.add(monitor);
            }
        }
        offers = offered.toArray(new Offer[0]);
        passes = passed.toArray(new VerdictCollector[0]);
        monitors = triggered.toArray(new InvariantMonitor[0]);
        filings = filed.toArray(new PatternIndex.Inserter[0]);
        prefetcher = new IndexPrefetcher(filings, searched);
    }

    /** A measure of the memory that it takes. */
    int size() {
        return 4 + offers.length + passes.length + monitors.length + 4 * filings.length;
    }

    public void run(Message message, long position) {
        prefetcher.before(message);
        for (Offer offer : offers) {
            offer.watchlist().offer(message, offer.match(), offer.places(), position);
        }
        for (PatternIndex.Inserter filing : filings) {
            filing.consider(message);
        }
        for (VerdictCollector tally : passes) {
            tally.pass();
        }
        for (InvariantMonitor monitor : monitors) {
            monitor.trigger(message, position);
        }
        for (PatternIndex.Inserter filing : filings) {
            filing.commit(message, position);
        }
        prefetcher.after(message, position);
    }
}
