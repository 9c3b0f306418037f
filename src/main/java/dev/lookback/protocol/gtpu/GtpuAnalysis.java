package dev.lookback.protocol.gtpu;

import dev.lookback.event.Envelope;
import dev.lookback.event.value.Field;
import dev.lookback.protocol.flow.Flow;
import dev.lookback.protocol.flow.FlowAnalysis;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.spi.Fact;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The analysis {@code gtpu}: it reads the header of each packet in a tunnel. */
public final class GtpuAnalysis implements FlowAnalysis {
    /** The facts of one packet's header, and a count for the whole flow. */
    enum TunnelFact implements Fact {
        /** The PDU type in the PDU Session Container: 0 for downlink, 1 for uplink, and -1 without a container. */
        CONTAINER(Field.Type.NUMBER),
        QFI(Field.Type.NUMBER),
        /** What is wrong with the header. */
        FAULT(Field.Type.TEXT),
        /** How many packets went from one routable address to another, and so could be answered. */
        UNICAST(Field.Type.NUMBER);

        private final Field.Type type;

        TunnelFact(Field.Type type) {
            this.type = type;
        }

        @Override
        public Field.Type type() {
            return type;
        }
    }

    public static final Kind KIND = new Kind() {
        @Override
        public List<Fact> facts() {
            return List.of(TunnelFact.values());
        }

        @Override
        public FlowAnalysis start(FlowOutput output) {
            return new GtpuAnalysis();
        }
    };

    private GtpuAnalysis() {}

    @Override
    public boolean expects(Envelope packet) {
        return false;
    }

    @Override
    public Observer observe(Flow flow) {
        return new TunnelObserver(flow);
    }

    @Override
    public @Nullable PacketOutcome beside(Envelope packet, Payload payload) {
        return null;
    }
}
