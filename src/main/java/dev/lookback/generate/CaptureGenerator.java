package dev.lookback.generate;

import dev.lookback.input.capture.CaptureWriter;
import dev.lookback.input.capture.Packet;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Interleaves sessions by time and writes them as a capture, holding only those that are under way. */
public final class CaptureGenerator {
    /** 2025-06-15T15:06:40Z. */
    private static final long START = 1_750_000_000 * Times.SECOND;

    private static final int ETHERNET = 1;

    /** How much was written. */
    public record Totals(long sessions, long messages, long packets) {}

    /** A session that has messages left to send. */
    private static final class Running {
        final String flow;
        final SessionScript script;
        final FaultPlanter.@Nullable Hit hit;
        final long order;
        final List<Long> frames = new ArrayList<>();
        long hitFrame;

        Running(String flow, SessionScript script, FaultPlanter.@Nullable Hit hit, long order) {
            this.flow = flow;
            this.script = script;
            this.hit = hit;
            this.order = order;
        }

        SessionScript.Cue next() {
            return script.cues.get(frames.size());
        }
    }

    private final GeneratorOptions recipe;
    private final ProtocolCatalog catalog;
    private final CaptureWriter out;
    private final Consumer<PlantedFault> truth;
    private final PacketBuilder wire;
    private final PriorityQueue<Running> running = new PriorityQueue<>(
            Comparator.comparingLong((Running one) -> one.next().time()).thenComparingLong(one -> one.order));
    private final Packet packet = new Packet();
    private long started;
    private long messages;

    private CaptureGenerator(
            GeneratorOptions recipe, ProtocolCatalog catalog, CaptureWriter out, Consumer<PlantedFault> truth) {
        this.recipe = recipe;
        this.catalog = catalog;
        this.out = out;
        this.truth = truth;
        this.wire = new PacketBuilder(recipe.seed());
        packet.linkType = ETHERNET;
    }

    /** Writes the capture, and tells {@code truth} of each fault once its session has ended. */
    public static Totals write(
            GeneratorOptions recipe,
            ProtocolCatalog catalog,
            OutputStream out,
            boolean pcapng,
            Consumer<PlantedFault> truth)
            throws IOException {
        return new CaptureGenerator(
                        recipe, catalog, pcapng ? CaptureWriter.pcapng(out) : CaptureWriter.pcap(out, ETHERNET), truth)
                .run();
    }

    private Totals run() throws IOException {
        List<Map.Entry<String, SessionFlow>> flows = List.copyOf(recipe.flows().entrySet());
        for (Map.Entry<String, SessionFlow> flow : flows) {
            SessionScript prologue = new SessionScript(
                    0, START, new Random(Bytes.mix(recipe.seed(), flow.getKey().hashCode())));
            flow.getValue().prologue(prologue);
            start(flow.getKey(), prologue, null);
        }
        sendUntil(Long.MAX_VALUE);
        long first = Math.max(START, packet.time);
        FaultPlanter saboteur = new FaultPlanter(catalog, recipe.faults());
        long session = 0;
        for (; session < recipe.sessions() && messages < recipe.messages(); session++) {
            long start =
                    first + Math.min(Times.LATEST / 1000 - first / 1000, (long) (session * 1e6 / recipe.rate())) * 1000;
            sendUntil(start);
            Map.Entry<String, SessionFlow> flow = flows.get((int) (session % flows.size()));
            Random random = new Random(Bytes.mix(Bytes.mix(recipe.seed(), 0x5e55), session));
            SessionScript script = new SessionScript(session / flows.size(), start, random);
            flow.getValue().session(script);
            start(
                    flow.getKey(),
                    script,
                    random.nextDouble() < recipe.faultRate() ? saboteur.plant(script.cues, random) : null);
        }
        sendUntil(Long.MAX_VALUE);
        return new Totals(session, messages, packet.frame);
    }

    private void start(String flow, SessionScript script, FaultPlanter.@Nullable Hit hit) {
        messages += script.cues.size();
        proceed(new Running(flow, script, hit, started++));
    }

    private void proceed(Running session) {
        if (session.frames.size() < session.script.cues.size()) {
            running.add(session);
        } else if (session.hit != null) {
            truth.accept(new PlantedFault(
                    session.flow,
                    session.script.number(),
                    session.hit.fault(),
                    session.hit.content().name(),
                    session.hit.damage(),
                    session.hitFrame,
                    session.frames));
        }
    }

    private void sendUntil(long time) throws IOException {
        while (!running.isEmpty() && running.peek().next().time() <= time) {
            Running session = running.remove();
            SessionScript.Cue cue = session.next();
            for (byte[] frame : wire.frames(cue.hop(), cue.content().encode(catalog))) {
                packet.bytes = frame;
                packet.length = frame.length;
                packet.wireLength = frame.length;
                packet.time = cue.time();
                packet.frame++;
                out.write(packet, "");
            }
            session.frames.add(packet.frame);
            if (session.hit != null && session.hit.content().equals(cue.content())) {
                session.hitFrame = packet.frame;
            }
            proceed(session);
        }
    }
}
