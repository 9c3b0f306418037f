package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.Transport;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.procedure.ExchangeListener;
import dev.lookback.procedure.ProbeClues;
import dev.lookback.procedure.Procedure;
import dev.lookback.procedure.ProtocolProcedures;
import dev.lookback.protocol.sdp.negotiation.Silence;
import dev.lookback.rule.MessagePattern;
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
import java.util.function.Predicate;

/**
 * Collects the evidence for flaws of the probe while a trace is checked. Most of it is known only at the end, so the trace is
 * then read again with the {@link Corrections}.
 */
public final class ProbeSurvey implements ExchangeListener {
    private final PatternCompiler compiler;
    private final DirectionTable directions = new DirectionTable();
    private final SettledLinks settled = new SettledLinks();
    private final Map<String, List<CompiledPattern>> afterAnswers = new HashMap<>();
    private final Map<String, List<CompiledPattern>> deliveryErrors = new HashMap<>();
    private final CompiledExpr transport;
    private final long udp;

    private final LostDatagramDetector lostDatagrams;
    private final LostRequestDetector lostRequests;
    private final LoadSharingDetector loadSharing;
    private final LossyProbeDetector lossyProbe = new LossyProbeDetector();
    private final ClockSkewDetector clockSkew = new ClockSkewDetector();
    private final SilentNodeDetector silentNodes = new SilentNodeDetector();
    private final OutageDetector outages;

    /** Call it before the trace is opened, as it asks for a field. */
    public ProbeSurvey(FieldSlots slots) {
        wantFields(slots);
        compiler = new PatternCompiler(slots);
        transport = compiler.expression(new Expr.Ref(BuiltinField.TRANSPORT.field(), false));
        ValueList label = new ValueList();
        label.add(Transport.UDP.label());
        udp = label.cell(0);
        lostDatagrams = new LostDatagramDetector(compiler);
        lostRequests = new LostRequestDetector(compiler);
        outages = new OutageDetector(compiler);
        loadSharing = new LoadSharingDetector(compiler);
    }

    /** Asks for the fields that a survey reads. A second reading needs the same slots for the holes of the first. */
    public static void wantFields(FieldSlots slots) {
        slots.want(BuiltinField.TRANSPORT.field());
    }

    @Override
    public void declared(ProtocolProcedures procedures) {
        ProbeClues clues = procedures.clues();
        afterAnswers.put(procedures.protocol(), compile(clues.afterAnswers()));
        if (!clues.deliveryErrors().isEmpty()) {
            deliveryErrors.put(procedures.protocol(), compile(clues.deliveryErrors()));
        }
        loadSharing.declare(procedures.protocol(), clues.linkSelectors());
    }

    private List<CompiledPattern> compile(List<MessagePattern> patterns) {
        return patterns.stream().map(compiler::pattern).toList();
    }

    @Override
    public void message(Message message) {
        outages.message(message);
        if (!deliveryErrors.isEmpty() && countFitting(deliveryErrors, message) > 0) {
            directions.of(message).reverse.hasDeliveryError = true;
            return;
        }
        int row = settled.find(DirectionTable.ipv4Code(message));
        if (row == SettledLinks.NONE
                || (!settled.carriesOverUdp(row, message.type().protocol()) && isOnUdp(message))) {
            note(message, directions.of(message));
        }
    }

    private void note(Message message, Direction direction) {
        String protocol = message.type().protocol();
        if (direction.first == null) {
            direction.first = Witness.of(message);
        }
        if (isOnUdp(message)) {
            direction.addProtocolOnUdp(protocol);
        }
        if (!direction.hasPair) {
            for (int signs = countFitting(afterAnswers, message); signs > 0; signs--) {
                direction.addSign(message);
            }
        }
        Direction back = direction.reverse;
        if (direction.hasPair && back.hasPair && direction.ipv4 && direction.surveyed && !back.equals(direction)) {
            boolean bothOnUdp = direction.protocolsOnUdp.contains(protocol) && back.protocolsOnUdp.contains(protocol);
            settled.add(direction, bothOnUdp ? protocol : "");
        }
    }

    private static int countFitting(Map<String, List<CompiledPattern>> byProtocol, Message message) {
        int count = 0;
        for (CompiledPattern pattern : byProtocol.getOrDefault(message.type().protocol(), List.of())) {
            count += pattern.selects(message) == Truth.TRUE ? 1 : 0;
        }
        return count;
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
        clockSkew.answered(request, answer);
        outages.answered(procedure, request, answer);
        long code = DirectionTable.ipv4Code(answer);
        int row = loadSharing.hasSelectors() ? SettledLinks.NONE : settled.find(code);
        long delay = ClockSkewDetector.delay(request, answer);
        long way = Long.rotateLeft(code, 32);
        if (row != SettledLinks.NONE && delay >= 0 && DirectionTable.ipv4Code(request) == way) {
            settled.addRoundTrip(row, way, delay);
        } else {
            pair(procedure, request, answer);
        }
    }

    private void pair(Procedure procedure, Message request, Message answer) {
        Direction there = directions.of(request);
        Direction back = directions.of(answer);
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
            there.hasPair = true;
            back.hasPair = true;
            if (loadSharing.hasSelectors()) {
                loadSharing.count(request, there, true, counts -> counts.answered++);
                loadSharing.count(answer, back, true, counts -> counts.answers++);
            }
        }
    }

    @Override
    public void answeredEarly(Procedure procedure, Message request, Message answer) {
        lostRequests.answeredEarly(procedure, answer, directions.of(answer));
        Direction there = directions.of(request);
        if (directions.of(answer).equals(there.reverse)) {
            clockSkew.answeredEarly(request, answer, there);
            there.hasPair = true;
            loadSharing.count(request, there, true, counts -> counts.answered++);
            count(answer, there.reverse, true, counts -> counts.unasked = Math.max(0, counts.unasked - 1));
        }
    }

    @Override
    public void unasked(Procedure procedure, Message answer, boolean rejects, boolean passedOn) {
        Direction direction = directions.of(answer);
        // The first message of a link may answer one from before the capture, so it must not be two signs by itself.
        if (direction.signsOfAnswers == 0 || direction.first == null || direction.first.ordinal() != answer.ordinal()) {
            direction.addSign(answer);
        }
        lostRequests.unasked(procedure, answer, direction, passedOn);
        if (procedure.counted()) {
            direction.exchanges.unasked++;
            outages.unasked(answer);
        } else {
            silentNodes.loneAcknowledgement(direction);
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
            outages.unanswered(procedure, request);
            if (procedure.resentWithin() > 0
                    && until - request.clock() >= procedure.resentWithin()
                    && isOnUdp(request)) {
                direction.addSign(request);
                lostDatagrams.notRepeated(procedure, request, direction);
                if (procedure.acknowledged()) {
                    silentNodes.unanswered(direction, until - request.clock() >= procedure.timeout() / 4);
                }
            }
        }
    }

    private void count(Message message, Direction direction, boolean paired, Consumer<ExchangeCounts> counter) {
        counter.accept(direction.exchanges);
        loadSharing.count(message, direction, paired, counter);
    }

    /** Frees memory. The losses that it suspects become fewer and wider, and it forgets the early answers up to a clock. */
    public void forgetUntil(long clock) {
        lostDatagrams.keepOnePerLink();
        clockSkew.forgetUntil(clock);
    }

    /** Call it once the trace has been read. */
    public Corrections conclude(StreamBuilder stream, List<String> files) {
        directions.all().forEach(settled::handOver);
        CorrectionsBuilder corrections = new CorrectionsBuilder(files);
        stream.nat().addLateTranslations(corrections.translations, corrections::warn);
        ClockHistory history = stream.sorter().clock().history();
        clockSkew.conclude(directions.all(), history, corrections);
        outages.conclude(history, corrections);
        Predicate<Direction> toSilentNode = silentNodes.conclude(directions.all());
        Set<Direction> lostWhole =
                new OneWayDetector(directions.all(), stream.acknowledging()).conclude(toSilentNode, corrections);
        loadSharing.conclude(lostWhole, corrections);
        lossyProbe.conclude(directions.all(), lostWhole, corrections);
        lostRequests.conclude(lossyProbe, lostWhole, corrections);
        lostDatagrams.conclude(toSilentNode, lostWhole, corrections);
        return corrections.build();
    }
}
