package dev.lookback.engine.route;

import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.engine.state.MessageRecorder;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What to do with a message whose filters have been decided.
 *
 * <p>The order of the work keeps a message from finding itself. First it goes to the occurrences that wait for it. Then
 * its nested steps and the invariants that it triggers are evaluated. Only then is it added to the indexes.
 */
public final class DispatchPlan {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Offer(WaiterIndex waiterIndex, Truth match, int[] places) {}

    private record Recording(MessageRecorder recorder, Truth match) {}

    private final Offer[] offers;
    private final Recording[] recordings;
    private final VerdictCollector[] passes;
    private final InvariantMonitor[] monitors;
    private final PatternIndex.Inserter[] inserters;
    private final IndexPrefetcher prefetcher;

    /** The plan for messages of this shape that give these answers to the tests in the filters. */
    DispatchPlan(
            Subscribers subscribers,
            List<PatternIndex> searched,
            FieldShape shape,
            Function<AtomicCondition, Truth> answers) {
        List<Offer> offered = new ArrayList<>();
        for (WaiterIndex waiterIndex : subscribers.waiterIndexes()) {
            Truth match = waiterIndex.pattern().given(answers);
            if (match != Truth.FALSE) {
                offered.add(new Offer(
                        waiterIndex, match, waiterIndex.pattern().ownKey().placesIn(shape)));
            }
        }
        List<PatternIndex.Inserter> inserting = new ArrayList<>();
        for (PatternIndex patternIndex : subscribers.indexes()) {
            Truth match = patternIndex.pattern().given(answers);
            if (match != Truth.FALSE) {
                inserting.add(patternIndex.inserter(shape, match));
            }
        }
        List<Recording> recording = new ArrayList<>();
        for (MessageRecorder recorder : subscribers.recorders()) {
            Truth match = recorder.pattern().given(answers);
            if (match != Truth.FALSE) {
                recording.add(new Recording(recorder, match));
            }
        }
        List<VerdictCollector> passed = new ArrayList<>();
        List<InvariantMonitor> triggered = new ArrayList<>();
        for (InvariantMonitor general : subscribers.monitors()) {
            InvariantMonitor monitor = general.given(answers);
            if (monitor != null && monitor.alwaysPasses()) {
                passed.add(monitor.collector());
            } else if (monitor != null) {
                triggered.add(monitor);
            }
        }
        offers = offered.toArray(new Offer[0]);
        recordings = recording.toArray(new Recording[0]);
        passes = passed.toArray(new VerdictCollector[0]);
        monitors = triggered.toArray(new InvariantMonitor[0]);
        inserters = inserting.toArray(new PatternIndex.Inserter[0]);
        prefetcher = new IndexPrefetcher(inserters, searched);
    }

    /** A rough count of the memory that it takes. */
    int size() {
        return 4 + offers.length + recordings.length + passes.length + monitors.length + 4 * inserters.length;
    }

    public void run(Message message, long position) {
        prefetcher.before(message);
        for (Offer offer : offers) {
            offer.waiterIndex().offer(message, offer.match(), offer.places(), position);
        }
        for (PatternIndex.Inserter inserter : inserters) {
            inserter.consider(message);
        }
        for (VerdictCollector collector : passes) {
            collector.pass();
        }
        for (InvariantMonitor monitor : monitors) {
            monitor.trigger(message, position);
        }
        for (PatternIndex.Inserter inserter : inserters) {
            inserter.commit(message, position);
        }
        for (Recording recording : recordings) {
            recording.recorder().record(message, recording.match(), position);
        }
        prefetcher.after(message, position);
    }
}
