package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.protocol.spi.MessageEncoding.Fit;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a payload's protocol: the one that the user forced, else the usual one on that port, else by content. */
public final class ProtocolDispatcher implements ApplicationProtocols {
    private final class Route {
        final PortBinding binding;
        private @Nullable ProtocolDecoder decoder;

        Route(PortBinding binding) {
            this.binding = binding;
        }

        ProtocolDecoder decoder() {
            if (decoder == null) {
                decoder = requireNonNull(ProtocolDispatcher.this.decoder(binding.protocol()));
            }
            return decoder;
        }
    }

    private final ProtocolCatalog catalog;
    private final StreamBuilder output;
    private final Map<String, ProtocolDecoder> byName = new HashMap<>();
    private final Map<String, String> byDissector = new HashMap<>();
    /** The forced routes first, then payload ids, then ports. */
    private final List<Route> routes = new ArrayList<>();
    /** The UDP routes alone. They are searched for every datagram, so the list is kept short. */
    private final List<Route> udpRoutes = new ArrayList<>();

    private final Map<Transport, List<ProtocolDecoder>> byContent = new EnumMap<>(Transport.class);
    private @Nullable ProtocolDecoder lastRecognised;

    /** A forced protocol that has no definition is left out, for tshark to deal with. */
    public ProtocolDispatcher(ProtocolCatalog catalog, List<PortBinding> forced, StreamBuilder output) {
        this.catalog = catalog;
        this.output = output;
        List<PortBinding> usual = new ArrayList<>();
        for (String name : catalog.names()) {
            catalog.recognition(name).dissectors().forEach(dissector -> byDissector.putIfAbsent(dissector, name));
            usual.addAll(catalog.recognition(name).usual());
        }
        usual.sort(Comparator.comparing(binding -> binding.kind() != PortBinding.Kind.PPID));
        usual.addAll(0, forced);
        for (PortBinding binding : usual) {
            if (catalog.names().contains(binding.protocol())) {
                routes.add(new Route(binding));
                if (binding.kind() == PortBinding.Kind.UDP) {
                    udpRoutes.add(routes.get(routes.size() - 1));
                }
            }
        }
    }

    private List<ProtocolDecoder> recognisable(Transport transport) {
        List<ProtocolDecoder> decoders = byContent.get(transport);
        if (decoders == null) {
            decoders = new ArrayList<>();
            for (String name : catalog.names()) {
                Set<Transport> transports = catalog.recognition(name).byContent();
                if (transports.contains(transport) || (transport == Transport.NONE && !transports.isEmpty())) {
                    decoders.add(requireNonNull(decoder(name)));
                }
            }
            byContent.put(transport, decoders);
        }
        return decoders;
    }

    /** The decoder of a protocol that has a definition. */
    public @Nullable ProtocolDecoder decoder(String name) {
        Protocol protocol = byName.containsKey(name) ? null : catalog.protocol(name);
        if (protocol != null) {
            byName.put(name, new ProtocolDecoder(protocol, output, catalog, this::decoder));
        }
        return byName.get(name);
    }

    @Override
    public @Nullable PacketOutcome datagram(Envelope packet, Payload payload) {
        if (payload.length() == 0) {
            lastRecognised = null;
            return payload.missing > 0 ? payloadCutOff(packet, payload) : null;
        }
        ProtocolDecoder decoder = recognise(packet, payload);
        lastRecognised = decoder;
        if (decoder == null) {
            return unrecognised(packet, payload);
        }
        if (packet.transport == Transport.UDP
                && !payload.firstFragmentOnly
                && output.isDuplicate(packet, payload.bytes, payload.at, payload.end)) {
            return PacketOutcome.DUPLICATE;
        }
        return decoder.deliver(packet, payload);
    }

    private @Nullable ProtocolDecoder recognise(Envelope packet, Payload payload) {
        boolean udp = packet.transport == Transport.UDP;
        List<Route> possible = udp ? udpRoutes : routes;
        for (int i = 0; i < possible.size(); i++) {
            Route route = possible.get(i);
            if ((udp ? route.binding.coversPort(packet) : route.binding.covers(packet))
                    && route.decoder().protocol().encoding().fits(payload)) {
                return route.decoder();
            }
        }
        List<ProtocolDecoder> candidates = recognisable(packet.transport);
        for (int i = 0; i < candidates.size(); i++) {
            if (candidates.get(i).protocol().encoding().fit(payload) == Fit.CERTAIN) {
                return candidates.get(i);
            }
        }
        return null;
    }

    private PacketOutcome payloadCutOff(Envelope packet, Payload payload) {
        output.hole(
                payload.firstFragmentOnly ? Hole.Cause.FRAGMENT : Hole.Cause.SNAP_LENGTH,
                packet.clock,
                packet.clock,
                packet,
                Set.of());
        return PacketOutcome.TRUNCATED;
    }

    /** Classifies what is not a message on a protocol's own port: a keep-alive, a damaged message or (null) other. */
    private @Nullable PacketOutcome unrecognised(Envelope packet, Payload payload) {
        ProtocolDecoder expected = expected(packet);
        if (expected == null) {
            return null;
        }
        String name = expected.protocol().name();
        if (!expected.protocol().encoding().resembles(payload)) {
            return payload.length() < 16 ? PacketOutcome.other(name + " keep-alives") : null;
        }
        expected.lost(Hole.Cause.UNDECODABLE, packet.clock, packet.clock, packet);
        return PacketOutcome.undecoded("malformed " + name);
    }

    @Override
    public @Nullable ProtocolDecoder lastRecognised() {
        return lastRecognised;
    }

    @Override
    public int startsMessage(byte[] bytes) {
        int verdict = bytes.length == 0 ? ApplicationProtocol.NEED_MORE : ApplicationProtocol.NOT_A_START;
        for (ProtocolDecoder decoder : bytes.length == 0 ? List.<ProtocolDecoder>of() : recognisable(Transport.TCP)) {
            if (decoder.protocol().encoding().fit(Payload.of(bytes, 0, bytes.length, 0)) == Fit.CERTAIN) {
                return 1;
            }
            verdict = decoder.length(bytes, 0, bytes.length) == ApplicationProtocol.NEED_MORE
                    ? ApplicationProtocol.NEED_MORE
                    : verdict;
        }
        return verdict;
    }

    @Override
    public @Nullable ProtocolDecoder expected(Envelope packet) {
        return first(binding -> binding.covers(packet));
    }

    @Override
    public @Nullable ApplicationProtocol expectedInsideTls(Envelope packet) {
        return first(binding ->
                binding.covers(packet) || (binding.kind() == PortBinding.Kind.TLS && binding.coversPort(packet)));
    }

    @Override
    public @Nullable ApplicationProtocol onLink(int linkType) {
        return first(binding -> binding.kind() == PortBinding.Kind.DLT && binding.covers(linkType));
    }

    private @Nullable ProtocolDecoder first(Predicate<PortBinding> test) {
        for (Route route : routes) {
            if (test.test(route.binding)) {
                return route.decoder();
            }
        }
        return null;
    }

    @Override
    public List<ApplicationProtocol> onStream(Envelope packet) {
        Set<ApplicationProtocol> candidates = new LinkedHashSet<>();
        for (Route route : routes) {
            if (route.binding.covers(packet)) {
                candidates.add(route.decoder());
            }
        }
        candidates.addAll(recognisable(Transport.TCP));
        return List.copyOf(candidates);
    }

    @Override
    public @Nullable ProtocolDecoder named(String dissector) {
        String name = byDissector.get(dissector);
        return name == null ? null : decoder(name);
    }
}
