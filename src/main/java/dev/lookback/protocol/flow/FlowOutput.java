package dev.lookback.protocol.flow;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.spi.Fact;
import dev.lookback.stream.StreamBuilder;
import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the messages of one protocol's flows. */
public final class FlowOutput {
    private final String protocol;
    private final FlowLayout layout;
    private final StreamBuilder stream;
    private final Runnable prepare;
    private final BiConsumer<FieldValuesBuilder, Envelope> send;
    private FieldValuesBuilder fields = new FieldValuesBuilder();

    /** {@code prepare} lets the protocol's rules ask for their fields, and {@code send} names a message and sends it on. */
    public FlowOutput(
            String protocol,
            FlowLayout layout,
            StreamBuilder stream,
            Runnable prepare,
            BiConsumer<FieldValuesBuilder, Envelope> send) {
        this.protocol = protocol;
        this.layout = layout;
        this.stream = stream;
        this.prepare = prepare;
        this.send = send;
    }

    public String protocol() {
        return protocol;
    }

    public StreamBuilder stream() {
        return stream;
    }

    FlowLayout layout() {
        return layout;
    }

    /**
     * Sends a message in the place of a packet, which may be an earlier one. If the stream has already gone past that
     * place, the message keeps its frame and time and is put first.
     */
    public void message(String event, Envelope place, Consumer<FlowOutput> facts) {
        prepare.run();
        fields = stream.start();
        add(FlowFact.EVENT, event);
        facts.accept(this);
        Envelope at = place.copy();
        at.clock = Math.max(at.clock, stream.sorter().released());
        send.accept(fields, at);
    }

    /** Sends a message about a flow, in the place of its latest packet. */
    void message(String event, Flow flow) {
        message(event, flow.last, same -> describe(event, flow));
    }

    private void describe(String event, Flow flow) {
        addKey(flow.key);
        add(FlowFact.NUMBER, flow.number);
        add(FlowFact.SOURCE, flow.last.source);
        add(FlowFact.DESTINATION, flow.last.destination);
        add(FlowFact.PACKETS, flow.packets);
        add(FlowFact.BYTES, flow.bytes);
        addSeconds(FlowFact.DURATION, Math.max(0, flow.last.clock - flow.firstClock));
        if (event.equals(Flow.PAUSE) || event.equals(Flow.RESUME) || event.equals(Flow.END)) {
            addSeconds(FlowFact.SILENCE, flow.silence);
        }
        if (flow.sequence != null) {
            add(FlowFact.LOST, flow.sequence.lost);
            add(FlowFact.REORDERED, flow.sequence.reordered);
            add(FlowFact.DUPLICATES, flow.sequence.duplicates);
        }
        if (layout.tunnel) {
            add(FlowFact.INNER_SOURCE, flow.innerSource);
            add(FlowFact.INNER_DESTINATION, flow.innerDestination);
            add(FlowFact.ANSWERED, flow.answered ? 1 : 0);
        }
        if (flow.observer != null) {
            flow.observer.describe(event, this);
        }
    }

    public void addKey(long key) {
        if (layout.keyField != null) {
            fields.add(stream.slots().find(layout.keyField.name()), key);
        }
    }

    public void add(Fact fact, long value) {
        fields.add(slot(fact), value);
    }

    public void add(Fact fact, BigDecimal value) {
        fields.add(slot(fact), value);
    }

    /** Adds a value, if there is one. */
    public void add(Fact fact, @Nullable String value) {
        if (value != null) {
            fields.add(slot(fact), value);
        }
    }

    public void add(Fact fact, @Nullable Address value) {
        if (value != null) {
            fields.add(slot(fact), value);
        }
    }

    /** Adds a time in seconds, exact to the millisecond. */
    public void addSeconds(Fact fact, long nanoseconds) {
        add(fact, BigDecimal.valueOf(nanoseconds / 1_000_000, 3));
    }

    private int slot(Fact fact) {
        return layout.facts.slot(fact, stream.slots());
    }
}
