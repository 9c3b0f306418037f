package dev.lookback.protocol.flow;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.spi.Fact;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out more about one trace's flows than their counts, such as the jitter of RTP. */
public interface FlowAnalysis {
    /** An analysis that a definition can name. */
    interface Kind {
        List<Fact> facts();

        FlowAnalysis start(FlowOutput output);
    }

    /** Follows one flow. It asks for messages of its own with {@link Flow#tell}. */
    interface Observer {
        /**
         * Takes each packet but for duplicates, after it is counted and before any message about it.
         *
         * @param skipped how many sequence numbers it leaves out; negative if it is late
         */
        void packet(Envelope packet, Payload payload, int skipped);

        /** Takes a packet with the sequence number of an earlier one. */
        void duplicate(Payload payload);

        /** Says that no more packets come. */
        void ending();

        /** Adds its facts to a message of the flow. */
        void describe(String event, FlowOutput message);
    }

    /** Whether signalling has announced a flow with these ends. It is then believed sooner, and on any port. */
    boolean expects(Envelope packet);

    Observer observe(Flow flow);

    /** Takes a datagram that belongs to no flow. Returns null unless it is about one, as RTCP is. */
    @Nullable
    PacketOutcome beside(Envelope packet, Payload payload);
}
