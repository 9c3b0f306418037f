package dev.lookback.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What a capture does to a trace must not show in its verdicts. Each seed stands for one flawed capture. */
class FlawedCapturesTest {
    private static final int TRIES = 15;

    enum Sample {
        CALL("sip-call.pcap"),
        PROXY("sip-proxy.pcapng"),
        TCP("sip-tcp.pcap"),
        POC("poc-session.pcap");

        private final String file;

        Sample(String file) {
            this.file = file;
        }

        List<Sent> messages() {
            return Sent.sample(file);
        }
    }

    enum Carrier {
        UDP,
        TCP,
        SCTP;

        Capture carry(List<Sent> messages) {
            return switch (this) {
                case UDP -> Capture.udp(messages);
                case TCP -> TcpPackets.of(messages);
                case SCTP -> SctpPackets.of(messages);
            };
        }

        /** With messages in several packets, where the transport can do that. */
        Capture carryInPieces(List<Sent> messages, Random random) {
            return switch (this) {
                case UDP -> carry(messages);
                case TCP -> carry(TcpPackets.resegmented(messages, 20 + random.nextInt(1500), random));
                case SCTP ->
                    new SctpPackets(0, 20 + random.nextInt(1500)).send(messages).capture();
            };
        }
    }

    private static final Map<List<?>, Map<String, String>> CLEAN = new HashMap<>();

    private static Run check(Capture capture) {
        Run run = Run.check(capture.file());
        assertThat(run.trace().get("packets").asInt()).isEqualTo(capture.size());
        return run;
    }

    private static void assertSameVerdicts(Sample sample, Carrier carrier, Capture flawed) {
        Map<String, String> clean = CLEAN.computeIfAbsent(
                List.of(sample, carrier),
                key -> check(carrier.carry(sample.messages())).counts());
        Run run = check(flawed);

        assertThat(run.status()).as("the status of a good trace").isZero();
        assertThat(Twins.holes(run)).isEmpty();
        Map<String, String> verdicts = run.counts();
        // Only a capture in GTP-U has the rules about its tunnels.
        verdicts.keySet().removeIf(id -> id.startsWith("user-plane."));
        assertThat(verdicts).isEqualTo(clean);
    }

    @Property(tries = TRIES, seed = "1")
    void resegmentingChangesNoVerdict(@ForAll Sample sample, @ForAll boolean tcp, @ForAll long seed) {
        Carrier carrier = tcp ? Carrier.TCP : Carrier.SCTP;

        assertSameVerdicts(sample, carrier, carrier.carryInPieces(sample.messages(), new Random(seed)));
    }

    @Property(tries = TRIES, seed = "2")
    void refragmentingChangesNoVerdict(@ForAll Sample sample, @ForAll Carrier carrier, @ForAll long seed) {
        Random random = new Random(seed);
        Capture clean = carrier.carry(sample.messages());

        assertSameVerdicts(sample, carrier, clean.flatMap(packet -> {
            List<Captured> fragments = new ArrayList<>();
            int length = Wire.ipPayloadLength(packet.bytes());
            for (int from = 0, to; from < length; from = to) {
                to = Math.min(length, from + 8 * (1 + random.nextInt(60)));
                int overlap = Math.min(Math.max(0, from - 8), 8 * random.nextInt(3));
                fragments.add(packet.with(
                        Wire.fragment(packet.bytes(), clean.packets().indexOf(packet), from - overlap, to)));
            }
            Collections.shuffle(fragments, random);
            return fragments;
        }));
    }

    @Property(tries = TRIES, seed = "3")
    void duplicatingChangesNoVerdict(@ForAll Sample sample, @ForAll Carrier carrier, @ForAll long seed) {
        Random random = new Random(seed);
        Capture capture = carrier.carryInPieces(sample.messages(), random)
                .flatMap(packet -> random.nextBoolean()
                        ? List.of(packet, packet.later(1000L * random.nextInt(50_000)))
                        : List.of(packet));

        assertSameVerdicts(sample, carrier, capture.sorted());
    }

    @Property(tries = TRIES, seed = "4")
    void tunnellingChangesNoVerdict(
            @ForAll Sample sample, @ForAll Carrier carrier, @ForAll Tunnel inner, @ForAll Tunnel outer) {
        Capture capture = carrier.carry(sample.messages());
        // The tunnels carry IPv4, which one of them does not give.
        UnaryOperator<byte[]> wrap = ip -> inner == Tunnel.IP_IN_IPV6
                ? inner.wrap(outer == inner ? ip : outer.wrap(ip))
                : outer.wrap(inner.wrap(ip));

        assertSameVerdicts(sample, carrier, capture.over(Capture.RAW_IP, wrap));
    }

    @Property(tries = 2 * TRIES, seed = "5")
    void cuttingOffTheStartOrEndAddsNoFail(@ForAll Sample sample, @ForAll Carrier carrier, @ForAll long seed) {
        Random random = new Random(seed);
        Capture whole = carrier.carryInPieces(sample.messages(), random);
        int from = random.nextInt(whole.size());

        assertThat(check(whole.slice(from, from + 1 + random.nextInt(whole.size() - from)))
                        .failures())
                .isEmpty();
    }

    @Property(tries = 2 * TRIES, seed = "6")
    void snappingAddsNoFail(@ForAll Sample sample, @ForAll Carrier carrier, @ForAll long seed) {
        Random random = new Random(seed);
        int oneIn = 1 + random.nextInt(8);
        int length = 1 + random.nextInt(random.nextBoolean() ? 100 : 800);
        Capture capture = carrier.carryInPieces(sample.messages(), random)
                .map(packet -> random.nextInt(oneIn) == 0 ? packet.snapped(length) : packet);

        assertThat(check(capture).failures()).isEmpty();
    }

    @Property(tries = 2 * TRIES, seed = "7")
    void losingASegmentOrChunkAddsNoFail(@ForAll Sample sample, @ForAll boolean tcp, @ForAll long seed) {
        Random random = new Random(seed);
        int oneIn = 3 + random.nextInt(30);
        int longestWithoutData = tcp ? 40 : 52;
        Capture capture = (tcp ? Carrier.TCP : Carrier.SCTP)
                .carryInPieces(sample.messages(), random)
                .without(packet -> packet.bytes().length > longestWithoutData && random.nextInt(oneIn) == 0);

        assertThat(check(capture).failures()).isEmpty();
    }
}
