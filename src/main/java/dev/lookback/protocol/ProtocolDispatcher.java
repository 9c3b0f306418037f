package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.protocol.http.HttpLayout;
import dev.lookback.protocol.http.wire.HttpConnections;
import dev.lookback.protocol.spi.MessageEncoding.Fit;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Flows;
import dev.lookback.transport.Payload;
import dev.lookback.transport.StreamDecoder;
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

    private final ProtocolCatalog catalog;
    private final StreamBuilder output;
    private @Nullable Flows flows;
    private final Map<String, ProtocolDecoder> byName = new HashMap<>();
    private final Map<String, String> byDissector = new HashMap<>();
    /** The forced routes first, then payload ids, then ports. */
    private final List<PortBinding> routes = new ArrayList<>();
    /** The routes that can apply to UDP, and to the rest. They are searched for every datagram, so they are kept apart. */
    private final Route[] udpRoutes;

    private final Route[] otherRoutes;

    private final Map<Transport, List<ProtocolDecoder>> byContent = new EnumMap<>(Transport.class);
    private @Nullable ProtocolDecoder lastRecognised;
    private @Nullable HttpConnections http;

    /** A forced protocol that has no definition is left out, for tshark to deal with. */
    public ProtocolDispatcher(ProtocolCatalog catalog, List<PortBinding> forced, StreamBuilder output) {
        this.catalog = catalog;
        this.output = output;
        for (String name : catalog.names()) {
            catalog.recognition(name).dissectors().forEach(dissector -> byDissector.putIfAbsent(dissector, name));
            routes.addAll(catalog.recognition(name).usual());
        }
        routes.sort(Comparator.comparing(route -> route.kind() != PortBinding.Kind.PPID));
        routes.addAll(0, forced);
        routes.removeIf(route -> !catalog.names().contains(route.protocol()));
        udpRoutes = routesOf(Set.of(PortBinding.Kind.UDP));
        otherRoutes = routesOf(Set.of(PortBinding.Kind.PPID, PortBinding.Kind.SCTP, PortBinding.Kind.TCP));
    }

    /** A binding with its decoder, which is made when it is first needed. */
    private final class Route {
        final PortBinding binding;
        private @Nullable ProtocolDecoder decoder;

        Route(PortBinding binding) {
            this.binding = binding;
        }

        ProtocolDecoder decoder() {
            decoder = decoder != null ? decoder : decoderOf(binding);
            return decoder;
        }
    }

    private Route[] routesOf(Set<PortBinding.Kind> kinds) {
        return routes.stream()
                .filter(route -> kinds.contains(route.kind()))
                .map(Route::new)
                .toArray(Route[]::new);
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

    private ProtocolDecoder decoderOf(PortBinding route) {
        return requireNonNull(decoder(route.protocol()));
    }

    /** The decoder of a protocol; null if it has no definition. */
    public @Nullable ProtocolDecoder decoder(String name) {
        ProtocolDecoder decoder = byName.get(name);
        Protocol protocol = decoder != null ? null : catalog.protocol(name);
        if (protocol != null) {
            decoder = new ProtocolDecoder(protocol, output, catalog, this::decoder);
            byName.put(name, decoder);
        }
        return decoder;
    }

    @Override
    public @Nullable PacketOutcome datagram(Envelope packet, Payload payload) {
        lastRecognised = null;
        if (payload.length() == 0 && payload.missing > 0) {
            output.hole(payload.causeOfCut(), packet.clock, packet.clock, packet, Set.of());
            return PacketOutcome.TRUNCATED;
        } else if (payload.length() == 0) {
            return null;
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
        for (Route route : packet.transport == Transport.UDP ? udpRoutes : otherRoutes) {
            if (route.binding.covers(packet) && route.decoder().fits(payload)) {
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

    /** Classifies what is not a message on a protocol's own port: a keep-alive, a damaged message or (null) other. */
    private @Nullable PacketOutcome unrecognised(Envelope packet, Payload payload) {
        PacketOutcome keepAlive = null;
        for (Route route : packet.transport == Transport.UDP ? udpRoutes : otherRoutes) {
            if (!route.binding.covers(packet)) {
                continue;
            }
            ProtocolDecoder expected = route.decoder();
            Protocol protocol = expected.protocol();
            if (protocol.encoding().resembles(payload)) {
                expected.lost(Hole.Cause.UNDECODABLE, packet);
                return PacketOutcome.undecoded("malformed " + protocol.name());
            }
            // Only text protocols have keep-alives that are not messages.
            if (keepAlive == null
                    && payload.length() < 16
                    && protocol.encoding().isText()) {
                keepAlive = PacketOutcome.other(protocol.name() + " keep-alives");
            }
        }
        return keepAlive;
    }

    @Override
    public void deliveryError(Envelope packet, Payload error, Envelope quoted, Payload quotedPayload) {
        String name = byDissector.get("icmp.error");
        if (name != null
                && (output.slots().wantsDeliveryErrors() || output.slots().wantsProtocol(name))
                && (expected(quoted) != null
                        || (quotedPayload.length() > 0 && recognise(quoted, quotedPayload) != null))) {
            requireNonNull(decoder(name)).deliverUncounted(packet, error);
        }
    }

    @Override
    public Flows flows() {
        flows = flows != null ? flows : new FlowDispatcher(this, catalog, output);
        return flows;
    }

    @Override
    public @Nullable ProtocolDecoder lastRecognised() {
        return lastRecognised;
    }

    @Override
    public int startsMessage(byte[] bytes) {
        boolean undecided = bytes.length == 0;
        for (ProtocolDecoder decoder : undecided ? List.<ProtocolDecoder>of() : recognisable(Transport.TCP)) {
            if (decoder.protocol().encoding().fit(Payload.of(bytes, 0, bytes.length, 0)) == Fit.CERTAIN) {
                return 1;
            }
            undecided |= decoder.length(bytes, 0, bytes.length) == ApplicationProtocol.NEED_MORE;
        }
        return undecided ? ApplicationProtocol.NEED_MORE : ApplicationProtocol.NOT_A_START;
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
        for (PortBinding route : routes) {
            if (test.test(route)) {
                return decoderOf(route);
            }
        }
        return null;
    }

    @Override
    public List<ApplicationProtocol> onStream(Envelope packet) {
        Set<ApplicationProtocol> candidates = new LinkedHashSet<>();
        for (PortBinding route : routes) {
            if (route.covers(packet)) {
                candidates.add(decoderOf(route));
            }
        }
        candidates.addAll(recognisable(Transport.TCP));
        return List.copyOf(candidates);
    }

    @Override
    public @Nullable StreamDecoder http(Envelope packet) {
        ProtocolDecoder decoder = named("http.api");
        if (decoder == null || !(decoder.protocol().encoding() instanceof HttpLayout layout)) {
            return null;
        }
        http = http != null ? http : layout.connections(decoder.protocol().name(), decoder, output);
        return http.open(decoder.equals(expected(packet)));
    }

    @Override
    public @Nullable ProtocolDecoder named(String dissector) {
        String name = byDissector.get(dissector);
        return name == null ? null : decoder(name);
    }
}
