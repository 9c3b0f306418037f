package dev.lookback.procedure;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.match.EarlierHoles;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verdict.ProcedureResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the procedures of one trace. A protocol's declarations are read just before its first message is decoded, on
 * the reading thread, and compiled when that message arrives here.
 */
public final class ProcedureTracker implements EventSink {
    private final ProtocolCatalog catalog;
    private final PatternCompiler compiler;
    private final FieldSlots slots;
    private final boolean toEnd;
    private final OutcomeCollector outcomes;
    private final Map<String, ProtocolProcedures> declared = new ConcurrentHashMap<>();
    private final Map<String, ProtocolTracker> byProtocol = new HashMap<>();
    private final List<ProtocolTracker> trackers = new ArrayList<>();
    private final EarlierHoles earlierHoles = new EarlierHoles();
    private ExchangeListener exchanges = ExchangeListener.NOBODY;
    private boolean wantsClues;
    private String lastProtocol = "";
    private @Nullable ProtocolTracker last;

    /** No request times out before this clock. */
    private long nextDeadline = Long.MAX_VALUE;

    /**
     * Call it before the trace is opened, as it asks for fields.
     *
     * @param toEnd whether the capture ended with the system at rest
     * @param maxListed how many attempts to list for each trouble; 0 for all
     */
    public ProcedureTracker(ProtocolCatalog catalog, FieldSlots slots, boolean toEnd, int maxListed) {
        this.catalog = catalog;
        this.slots = slots;
        this.compiler = new PatternCompiler(slots);
        this.toEnd = toEnd;
        this.outcomes = new OutcomeCollector(maxListed);
        // Holes and retransmissions are marked from the first packet on, whichever protocols turn up.
        Stream.of(BuiltinField.SRC, BuiltinField.DST, BuiltinField.SPORT, BuiltinField.DPORT, BuiltinField.REPEAT)
                .forEach(builtin -> slots.want(builtin.field()));

        slots.wantDeliveryErrors();
        slots.onNewProtocols(found -> found.forEach(protocol -> declared.computeIfAbsent(protocol, this::prepare)));
    }

    private ProtocolProcedures prepare(String protocol) {
        ProtocolProcedures procedures = ProcedureReader.read(protocol, catalog);
        procedures.wantFields(slots);
        if (wantsClues) {
            procedures.clues().wantFields(slots);
        }
        return procedures;
    }

    /** Adds a listener that hears of each trouble as it happens. Call it before the first message. */
    public void onTrouble(Consumer<TroubleEvent> listener) {
        outcomes.onTrouble(listener);
    }

    /** Asks for the fields of the {@link ProbeClues} too. Call it before the first message. */
    public void wantClues() {
        wantsClues = true;
    }

    /** Sets who hears how requests and answers pair up. Call it before the first message. */
    public void onExchange(ExchangeListener listener) {
        exchanges = listener;
    }

    @Override
    public void message(Message message) {
        if (!message.type().protocol().equals(lastProtocol)) {
            lastProtocol = message.type().protocol();
            last = byProtocol.computeIfAbsent(lastProtocol, this::setUp);
        }
        exchanges.message(message);
        tick(message.clock());
        if (last != null) {
            nextDeadline = Math.min(nextDeadline, last.message(message));
        }
    }

    private @Nullable ProtocolTracker setUp(String protocol) {
        ProtocolProcedures procedures = declared.get(protocol);
        if (procedures == null) {
            return null;
        }
        exchanges.declared(procedures);
        MessagePacker packer = new MessagePacker(procedures.slotsOfRequests(slots, wantsClues)::get);
        ProtocolTracker tracker = new ProtocolTracker(procedures, compiler, slots, packer, outcomes, exchanges);
        earlierHoles.all().forEach(tracker::hole);
        trackers.add(tracker);
        return tracker;
    }

    @Override
    public void hole(Hole hole) {
        exchanges.hole(hole);
        tick(hole.clock());
        if (!compiler.linkHoles().takes(hole)) {
            earlierHoles.add(hole);
            trackers.forEach(tracker -> tracker.hole(hole));
        }
    }

    /** Frees the memory of the requests up to the end of a hole. Their attempts count as open. */
    public void forget(Hole hole) {
        trackers.forEach(tracker -> tracker.forgetUntil(hole.until()));
    }

    @Override
    public void tick(long clock) {
        if (clock > nextDeadline) {
            nextDeadline = Long.MAX_VALUE;
            for (ProtocolTracker tracker : trackers) {
                nextDeadline = Math.min(nextDeadline, tracker.expire(clock));
            }
        }
    }

    @Override
    public void end(long clock) {
        trackers.forEach(tracker -> tracker.end(clock, toEnd));
    }

    /** Call it after {@link #end}. */
    public List<ProcedureResult> results() {
        return outcomes.results();
    }
}
