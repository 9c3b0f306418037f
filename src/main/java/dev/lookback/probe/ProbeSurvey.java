package dev.lookback.probe;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.Transport;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.procedure.ExchangeListener;
import dev.lookback.procedure.Procedure;
import dev.lookback.procedure.ProtocolProcedures;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.stream.ClockHistory;
import dev.lookback.stream.Corrections;
import dev.lookback.stream.StreamBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Collects the evidence for flaws of the probe while a trace is checked. Most of it is known only at the end, so the trace is
 * then read again with the {@link Corrections}. It must get each message before the procedures do.
 */
public final class ProbeSurvey implements EventSink, ExchangeListener {
    private final PatternCompiler compiler;
    private final DirectionTable directions = new DirectionTable();
    private final Map<String, List<CompiledPattern>> afterAnswers = new HashMap<>();
    private final Set<String> deliveryErrors;
    private final CompiledExpr transport;
    private final long udp;

    private final LostDatagramDetector lostDatagrams;
    private final LoadSharingDetector loadSharing;
    private final LossyProbeDetector lossyProbe = new LossyProbeDetector();
    private final ClockSkewDetector clockSkew = new ClockSkewDetector();
    private final OutageDetector outages = new OutageDetector();

    /** Call it before the trace is opened, as it asks for a field. */
    public ProbeSurvey(ProtocolCatalog catalog, FieldSlots slots) {
        compiler = new PatternCompiler(slots);
        transport = compiler.expression(new Expr.Ref(BuiltinField.TRANSPORT.field(), false));
        FieldValuesBuilder onUdp = new FieldValuesBuilder();
        onUdp.add(slots.find(BuiltinField.TRANSPORT), Transport.UDP.label());
        Message example = Message.of(onUdp.build());
        udp = transport.singleCell(example, example);
        deliveryErrors = catalog.names().stream()
                .filter(name -> catalog.recognition(name).dissectors().contains("icmp.error"))
                .collect(Collectors.toSet());
        lostDatagrams = new LostDatagramDetector(compiler);
        loadSharing = new LoadSharingDetector(compiler);
    }

    @Override
    public void declared(ProtocolProcedures procedures) {
        afterAnswers.put(
                procedures.protocol(),
                procedures.clues().afterAnswers().stream()
                        .map(compiler::pattern)
                        .toList());
        loadSharing.declare(procedures.protocol(), procedures.clues().linkSelectors());
    }

    @Override
    public void message(Message message) {
        outages.message(message);
        Direction direction = directions.of(message);
        String protocol = message.type().protocol();
        if (message.type().carrier() && deliveryErrors.contains(protocol)) {
            direction.reverse.hasDeliveryError = true;
            return;
        }
        direction.first = direction.first == null ? message : direction.first;
        if (!protocol.equals(direction.lastOnUdp) && isOnUdp(message)) {
            direction.lastOnUdp = protocol;
            direction.protocolsOnUdp.add(protocol);
        }
        if (direction.exchanges.paired() == 0) {
            for (CompiledPattern sign : afterAnswers.getOrDefault(protocol, List.of())) {
                if (sign.selects(message) == Truth.TRUE) {
                    direction.addSign(message);
                }
            }
        }
    }

    private boolean isOnUdp(Message message) {
        return transport.singleCell(message, message) == udp;
    }

    @Override
    public void hole(Hole hole) {
        if (hole.cause() == Hole.Cause.TCP_GAP || hole.cause() == Hole.Cause.SCTP_GAP) {
            Direction direction = directions.of(hole.shadow());
            direction.hasGap = true;
            lossyProbe.gap(hole, direction);
        }
    }

    @Override
    public void answered(Procedure procedure, Message request, Message answer) {
        Direction there = directions.of(request);
        Direction back = directions.of(answer);
        clockSkew.answered(request, answer);
        outages.answered(request, answer);
        if (back.equals(there.reverse)) {
            clockSkew.roundTrip(request, answer, there);
        } else if (!procedure.counted()) {
            back.addSign(answer);
        } else if (back.equals(there)) {
            // The sender gave up by itself, having heard nothing that the trace shows.
            count(request, there, false, counts -> counts.sentOnce++);
            return;
        }
        if (procedure.counted() || back.equals(there.reverse)) {
            count(request, there, true, counts -> counts.answered++);
            count(answer, back, true, counts -> counts.answers++);
        }
    }

    @Override
    public void answeredEarly(Message request, Message answer) {
        Direction there = directions.of(request);
        if (directions.of(answer).equals(there.reverse)) {
            clockSkew.answeredEarly(request, answer, there);
            count(request, there, true, counts -> counts.answered++);
            count(answer, there.reverse, true, counts -> counts.unasked = Math.max(0, counts.unasked - 1));
        }
    }

    @Override
    public void unasked(Procedure procedure, Message answer, boolean rejects) {
        Direction direction = directions.of(answer);
        direction.addSign(answer);
        if (procedure.counted()) {
            direction.exchanges.unasked++;
            outages.unasked(answer);
        }
        if (!rejects) {
            outages.lateAnswer(answer);
        }
        loadSharing.count(answer, direction, false, counts -> counts.unasked++);
    }

    @Override
    public void unanswered(Procedure procedure, Message request, Silence silence, long until) {
        Direction direction = directions.of(request);
        if (procedure.counted()) {
            direction.exchanges.addUnanswered(silence);
        }
        loadSharing.count(request, direction, false, counts -> counts.addUnanswered(silence));
        if (silence == Silence.SENT_ONCE) {
            outages.unanswered(request);
            if (procedure.resentWithin() > 0
                    && until - request.clock() >= procedure.resentWithin()
                    && isOnUdp(request)) {
                direction.addSign(request);
                lostDatagrams.notRepeated(procedure, request, direction);
            }
        }
    }

    private void count(Message message, Direction direction, boolean paired, Consumer<ExchangeCounts> counter) {
        counter.accept(direction.exchanges);
        loadSharing.count(message, direction, paired, counter);
    }

    /** Call it once the trace has been read. */
    public Corrections conclude(StreamBuilder stream, List<String> files) {
        CorrectionsBuilder corrections = new CorrectionsBuilder(files);
        stream.nat().addLateTranslations(corrections.translations, corrections::warn);
        ClockHistory history = stream.sorter().clock().history();
        clockSkew.conclude(directions.all(), history, corrections);
        outages.conclude(history, corrections);
        Set<Direction> lostWhole = new OneWayDetector(directions.all(), stream.acknowledging()).conclude(corrections);
        loadSharing.conclude(lostWhole, corrections);
        lossyProbe.conclude(directions.all(), lostWhole, corrections);
        lostDatagrams.conclude(lostWhole, corrections);
        return corrections.build();
    }
}
