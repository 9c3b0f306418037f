package dev.lookback.protocol.flow;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows the flows of one protocol in one trace. A packet of a known flow costs one look-up and allocates nothing.
 *
 * <p>That a packet was a flow's first, or its last, shows only later. So the stream of messages is held back to the oldest
 * such packet, and the message is put in its place. A timer on the trace's clock ends the flows that have fallen silent.
 * It also ends the rest, since all timers run out when the trace ends.
 */
public final class FlowTracker {
    static final int MAX_FLOWS = 50_000;

    private static final int LAST_WELL_KNOWN_PORT = 1023;

    private final FlowLayout layout;
    private final FlowOutput output;
    private final StreamBuilder stream;
    private final FlowTable table = new FlowTable();
    private final Probation probation;
    private final List<Flow> open = new ArrayList<>();
    private final @Nullable FlowAnalysis analysis;
    private final PacketOutcome counted;
    private final PacketOutcome overLimit;
    private @Nullable ReturnTraffic returns;
    private PendingGaps.@Nullable Gap holdBack;
    private boolean timerRuns;
    private long started;
    private long limitReportedUntil = Hole.ALWAYS;

    /** {@code otherTraffic} names the packets that only looked like a flow's. */
    public FlowTracker(FlowOutput output, BiFunction<Envelope, Payload, PacketOutcome> otherTraffic) {
        this.layout = output.layout();
        this.output = output;
        this.stream = output.stream();
        this.probation = new Probation(
                layout,
                table,
                (packet, payload) -> stream.health().packet(otherTraffic.apply(packet, payload), packet));
        this.analysis = layout.analysis == null ? null : layout.analysis.start(output);
        this.counted = PacketOutcome.other(output.protocol() + " flows");
        this.overLimit = PacketOutcome.undecoded("more than " + MAX_FLOWS + " " + output.protocol() + " flows at once");
    }

    public @Nullable FlowAnalysis analysis() {
        return analysis;
    }

    /** Whether any flow has been confirmed. */
    public boolean hasStarted() {
        return started > 0;
    }

    /** Takes a datagram if it continues a confirmed flow; else returns null. */
    public @Nullable PacketOutcome continued(Envelope packet, Payload payload) {
        Flow flow = layout.hasHeader(payload) ? find(packet, payload) : null;
        return flow == null || flow.held != null ? null : count(flow, packet, payload, null);
    }

    /**
     * Takes a datagram that is no message and of no confirmed flow. Returns null if it cannot start one either.
     *
     * @param onOwnPort whether the definition names one of its ports
     */
    public @Nullable PacketOutcome unknown(Envelope packet, Payload payload, boolean onOwnPort) {
        if (!layout.hasHeader(payload)) {
            return analysis == null ? null : analysis.beside(packet, payload);
        }
        boolean expected = analysis != null && analysis.expects(packet);
        if (!onOwnPort && !expected && Math.min(packet.sourcePort, packet.destinationPort) <= LAST_WELL_KNOWN_PORT) {
            return null;
        }
        Flow flow = table.find(packet, layout.keyOf(payload));
        if (flow != null && !probation.continues(flow, packet, payload)) {
            probation.dismiss(flow);
            flow = null;
        }
        if (flow == null) {
            flow = create(packet, payload);
            probation.admit(flow);
        }
        probation.hold(flow, packet, payload);
        if (flow.inOrder >= Math.min(layout.confirm, expected ? 2 : Flow.MAX_HELD)) {
            List<Flow.Held> held = requireNonNull(flow.held);
            boolean followed = confirm(flow);
            for (Flow.Held one : held) {
                PacketOutcome outcome = followed ? count(flow, one.packet(), one.payload(), null) : overLimit;
                stream.health().packet(outcome, one.packet());
            }
        }
        return PacketOutcome.HELD;
    }

    /** Counts a packet of a tunnel. {@code inner} has the addresses that were found inside it. */
    public void carried(Envelope outer, Payload payload, Envelope inner) {
        if (!layout.hasHeader(payload)) {
            return;
        }
        Flow flow = find(outer, payload);
        if (flow == null) {
            flow = create(outer, payload);
            if (!confirm(flow)) {
                return;
            }
        }
        // What the packet carried decides its outcome.
        var unused = count(flow, outer, payload, inner);
    }

    /** The packet's flow, if it has one that has not been silent for too long. The timer may not have noticed yet. */
    private @Nullable Flow find(Envelope packet, Payload payload) {
        Flow flow = table.find(packet, layout.keyOf(payload));
        if (flow != null && flow.held == null && packet.clock - flow.lastClock >= layout.end) {
            end(flow);
            return null;
        }
        return flow;
    }

    private Flow create(Envelope packet, Payload payload) {
        long key = layout.keyOf(payload);
        Flow flow = new Flow(packet, key, table.hash(packet, key));
        table.add(flow);
        if (!timerRuns) {
            setTimer(packet.clock, packet.clock);
        }
        return flow;
    }

    /** Returns false if there is no room for the flow. */
    private boolean confirm(Flow flow) {
        flow.held = null;
        if (open.size() >= MAX_FLOWS) {
            table.remove(flow);
            long clock = flow.lastClock;
            if (clock > limitReportedUntil) {
                limitReportedUntil = clock + layout.end;
                Envelope anywhere = flow.last.copy();
                anywhere.addresses(null, null);
                stream.hole(Hole.Cause.LIMIT, clock, limitReportedUntil, anywhere, Set.of(output.protocol()));
            }
            return false;
        }
        open.add(flow);
        flow.number = ++started;
        flow.lastClock = flow.firstClock;
        flow.sequence = layout.sequence == null ? null : new SequenceMeter(layout.sequence.bits());
        flow.observer = analysis == null ? null : analysis.observe(flow);
        return true;
    }

    private PacketOutcome count(Flow flow, Envelope packet, Payload payload, @Nullable Envelope inner) {
        String event = flow.packets == 0 ? Flow.START : packet.clock >= flow.nextReport ? Flow.REPORT : null;
        if (packet.clock - flow.lastClock >= layout.pause) {
            flow.silence = packet.clock - flow.lastClock;
            output.message(Flow.PAUSE, flow);
            event = Flow.RESUME;
        }
        flow.moveTo(packet);
        int skipped = flow.sequence == null
                ? 0
                : flow.sequence.add(requireNonNull(layout.sequence).read(payload));
        boolean duplicate = skipped == SequenceMeter.DUPLICATE;
        flow.packets += duplicate ? 0 : 1;
        flow.bytes += duplicate ? 0 : payload.wireLength();
        if (inner != null && inner.ipSource != null && inner.ipDestination != null) {
            noteInside(flow, inner.ipSource, inner.ipDestination);
        }
        if (event != null) {
            flow.nextReport = packet.clock + layout.report;
            flow.tell(event);
        }
        if (flow.observer != null && duplicate) {
            flow.observer.duplicate(payload);
        } else if (flow.observer != null) {
            flow.observer.packet(packet, payload, skipped);
        }
        sendTold(flow);
        return duplicate ? PacketOutcome.DUPLICATE : counted;
    }

    private void noteInside(Flow tunnel, Address source, Address destination) {
        if (tunnel.innerSource == null) {
            tunnel.innerSource = source;
            tunnel.innerDestination = destination;
        }
        returns = returns != null ? returns : new ReturnTraffic();
        returns.add(tunnel, source, destination);
    }

    private void sendTold(Flow flow) {
        List<String> events = flow.toTell;
        if (events != null) {
            flow.toTell = null;
            events.forEach(event -> output.message(event, flow));
        }
    }

    private void end(Flow flow) {
        table.remove(flow);
        flow.silence = Math.min(layout.end, stream.sorter().clock().latest() - flow.lastClock);
        if (flow.observer != null) {
            flow.observer.ending();
        }
        flow.tell(Flow.END);
        sendTold(flow);
    }

    private void setTimer(long now, long oldest) {
        timerRuns = true;
        PendingGaps gaps = stream.gaps();
        long deadline = now + Times.SECOND;
        var unused = gaps.open(Hole.FOREVER, deadline, () -> sweep(deadline));
        holdBack = stream.slots().wantsPromptMessages() ? null : gaps.open(oldest, Hole.FOREVER, () -> {});
    }

    private void sweep(long deadline) {
        long now = Math.max(deadline, stream.sorter().clock().latest());
        long oldest = probation.expire(now);
        for (Flow flow : open) {
            if (!flow.removed && now - flow.lastClock >= layout.end) {
                end(flow);
            }
            oldest = flow.removed ? oldest : Math.min(oldest, flow.lastClock);
        }
        open.removeIf(flow -> flow.removed);
        stream.gaps().close(holdBack);
        timerRuns = false;
        if (oldest != Hole.FOREVER) {
            setTimer(now, oldest);
        }
    }
}
