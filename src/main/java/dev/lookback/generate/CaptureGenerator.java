package dev.lookback.generate;

import static java.util.Objects.requireNonNull;

import dev.lookback.generate.FaultPlanter.Injection;
import dev.lookback.input.capture.CaptureWriter;
import dev.lookback.input.capture.Packet;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Interleaves sessions by time and writes them as a capture, holding only those that are under way. */
public final class CaptureGenerator {
    /** 2025-06-15T15:06:40Z. */
    private static final long START = 1_750_000_000 * Times.SECOND;

    /** The frames that set up a connection come this far apart, just before its first message. */
    private static final long HANDSHAKE_STEP = 50_000;

    private static final int ETHERNET = 1;

    /** How much was written. */
    public record Totals(long sessions, long messages, long packets) {}

    /** A session that has messages left to send. {@code frames} has the frame of each message sent so far. */
    private record ActiveSession(
            String flow, SessionScript script, @Nullable Injection injection, long order, List<Long> frames) {
        SessionScript.TimedMessage next() {
            return script.messages.get(frames.size());
        }
    }

    private final GeneratorOptions options;
    private final ProtocolCatalog catalog;
    private final CaptureWriter out;
    private final Consumer<PlantedFault> groundTruth;
    private final PacketBuilder packets;
    private final Http2Writer http2;
    private final PriorityQueue<ActiveSession> running = new PriorityQueue<>(
            Comparator.comparingLong((ActiveSession one) -> one.next().time()).thenComparingLong(one -> one.order));
    private final Packet packet = new Packet();
    private final Map<String, Queue<Long>> freeSlots = new HashMap<>();
    private Consumer<List<Long>> sessionFrames = frames -> {};
    private long started;
    private long messageCount;

    private CaptureGenerator(
            GeneratorOptions options, ProtocolCatalog catalog, CaptureWriter out, Consumer<PlantedFault> groundTruth) {
        this.options = options;
        this.catalog = catalog;
        this.out = out;
        this.groundTruth = groundTruth;
        this.packets = new PacketBuilder(options.seed());
        this.http2 = new Http2Writer(packets);
        packet.linkType = ETHERNET;
    }

    /** Writes the capture, and tells {@code groundTruth} of each fault once its session has ended. */
    public static Totals write(
            GeneratorOptions options,
            ProtocolCatalog catalog,
            OutputStream out,
            boolean pcapng,
            Consumer<PlantedFault> groundTruth)
            throws IOException {
        CaptureWriter writer = pcapng ? CaptureWriter.pcapng(out) : CaptureWriter.pcap(out, ETHERNET);
        return new CaptureGenerator(options, catalog, writer, groundTruth).run();
    }

    /** Writes a pcap without faults, and returns the frames of each call or subscriber in it. */
    static List<List<Long>> writeSessions(GeneratorOptions options, ProtocolCatalog catalog, OutputStream out)
            throws IOException {
        List<List<Long>> sessions = new ArrayList<>();
        CaptureGenerator generator =
                new CaptureGenerator(options, catalog, CaptureWriter.pcap(out, ETHERNET), fault -> {});
        generator.sessionFrames = sessions::add;
        var unused = generator.run();
        return sessions;
    }

    private Totals run() throws IOException {
        List<String> flows = List.copyOf(options.flows().keySet());
        for (String flow : flows) {
            SessionScript prologue =
                    new SessionScript(0, 0, START, new Random(Bytes.mix(options.seed(), flow.hashCode())));
            create(flow, prologue).prologue();
            start(flow, prologue, null);
        }
        sendUntil(Long.MAX_VALUE);
        long first = Math.max(START, packet.time);
        FaultPlanter planter = new FaultPlanter(catalog, options.faults());
        long session = 0;
        for (; session < options.sessions() && messageCount < options.messages(); session++) {
            long start = first
                    + Math.min(Times.LATEST / 1000 - first / 1000, (long) (session * 1e6 / options.rate())) * 1000;
            sendUntil(start);
            String flow = flows.get((int) (session % flows.size()));
            Random random = new Random(Bytes.mix(Bytes.mix(options.seed(), 0x5e55), session));
            long number = session / flows.size();
            Long free = freeSlots
                    .computeIfAbsent(flow, same -> new PriorityQueue<>())
                    .poll();
            SessionScript script = new SessionScript(number, free == null ? number : free, start, random);
            create(flow, script).session();
            boolean faulty = random.nextDouble() < options.faultRate();
            start(flow, script, faulty ? planter.plant(script.messages, random) : null);
        }
        sendUntil(Long.MAX_VALUE);
        return new Totals(session, messageCount, packet.frame);
    }

    private SessionFlow create(String flow, SessionScript script) {
        return requireNonNull(options.flows().get(flow)).create(script);
    }

    private void start(String flow, SessionScript script, @Nullable Injection injection) {
        messageCount += script.messages.size();
        reschedule(new ActiveSession(flow, script, injection, started++, new ArrayList<>()));
    }

    private void reschedule(ActiveSession session) {
        if (session.frames.size() < session.script.messages.size()) {
            running.add(session);
            return;
        }
        if (session.order >= options.flows().size()) {
            ended(session);
        }
        if (session.injection != null) {
            int faulty = session.script.messages.stream()
                    .map(SessionScript.TimedMessage::content)
                    .toList()
                    .indexOf(session.injection.content());
            groundTruth.accept(new PlantedFault(
                    session.flow,
                    session.script.number(),
                    session.injection.fault(),
                    session.injection.content().name(),
                    session.injection.damage(),
                    faulty < 0 ? 0 : session.frames.get(faulty),
                    session.frames));
        }
    }

    /** Is not called for a prologue. */
    private void ended(ActiveSession session) {
        if (options.reuseIds()) {
            requireNonNull(freeSlots.get(session.flow)).add(session.script.slot());
        }
        List<Integer> starts = session.script.starts;
        for (int i = 0; i < starts.size() && session.injection == null; i++) {
            sessionFrames.accept(session.frames.subList(
                    starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : session.frames.size()));
        }
    }

    private void sendUntil(long time) throws IOException {
        while (!running.isEmpty() && running.peek().next().time() <= time) {
            ActiveSession session = running.remove();
            SessionScript.TimedMessage message = session.next();
            List<byte[]> frames = message.content() instanceof SbiDraft sbi
                    ? http2.frames(message.hop(), sbi, catalog)
                    : packets.frames(message.hop(), message.content().encode(catalog));
            long ahead = HANDSHAKE_STEP * frames.size();
            for (byte[] frame : frames) {
                ahead -= HANDSHAKE_STEP;
                packet.bytes = frame;
                packet.length = frame.length;
                packet.wireLength = frame.length;
                packet.time = Math.max(packet.time, message.time() - ahead);
                packet.frame++;
                out.write(packet, "");
            }
            session.frames.add(packet.frame);
            reschedule(session);
        }
    }
}
