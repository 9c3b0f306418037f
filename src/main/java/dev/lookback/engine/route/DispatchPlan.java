package dev.lookback.engine.route;

import dev.lookback.engine.index.Filing;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What to do with a message whose filters have been decided.
 *
 * <p>The order of the work keeps a message from finding itself. First it goes to the occurrences that wait for it. Then
 * its nested steps and the invariants that it triggers are evaluated. Only then is it added to the indexes.
 */
public final class DispatchPlan {
    private record Offer(WaiterIndex waiterIndex, Truth match) {}

    private record Recording(MessageRecorder recorder, Truth match) {}

    private final Offer[] offers;
    private final Recording[] recordings;
    private final VerdictCollector[] passes;
    private final InvariantMonitor[] monitors;
    private final Filing filing;

    /** The plan for messages of this shape that give these answers to the tests in the filters. */
    DispatchPlan(Subscribers subscribers, FieldShape shape, Function<AtomicCondition, Truth> answers) {
        List<Offer> offered = new ArrayList<>();
        for (WaiterIndex waiterIndex : subscribers.waiterIndexes()) {
            Truth match = waiterIndex.pattern().given(answers);
            if (match != Truth.FALSE) {
                offered.add(new Offer(waiterIndex, match));
            }
        }
        Map<PatternIndex, Truth> inserting = new LinkedHashMap<>();
        for (PatternIndex patternIndex : subscribers.indexes()) {
            Truth match = patternIndex.pattern().given(answers);
            if (match != Truth.FALSE) {
                inserting.put(patternIndex, match);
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
        filing = new Filing(inserting, shape);
    }

    /** A rough count of the memory that it takes. */
    int size() {
        return 4 + offers.length + recordings.length + passes.length + monitors.length + 4 * filing.size();
    }

    public void run(Message message, long position) {
        for (Offer offer : offers) {
            offer.waiterIndex().offer(message, offer.match(), position);
        }
        filing.consider(message);
        for (VerdictCollector collector : passes) {
            collector.pass();
        }
        for (InvariantMonitor monitor : monitors) {
            monitor.trigger(message, position);
        }
        filing.commit(message, position);
        for (Recording recording : recordings) {
            recording.recorder().record(message, recording.match(), position);
        }
    }
}
