package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.protocol.flow.FlowLayout;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.flow.FlowTracker;
import dev.lookback.protocol.rtp.RtpAnalysis;
import dev.lookback.protocol.sdp.negotiation.Negotiations;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.Flows;
import dev.lookback.transport.OtherTrafficClassifier;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Offers datagrams to the protocols that are followed as flows. A definition is read when the first may be its own. */
final class FlowDispatcher implements Flows {
    private final ProtocolDispatcher dispatcher;
    private final StreamBuilder output;
    private final List<Route> routes = new ArrayList<>();
    private int protocolsSearched;

    FlowDispatcher(ProtocolDispatcher dispatcher, ProtocolCatalog catalog, StreamBuilder output) {
        this.dispatcher = dispatcher;
        this.output = output;
        for (String name : catalog.names()) {
            RecognitionRules.FlowPorts ports = catalog.recognition(name).flows();
            if (ports != null) {
                routes.add(new Route(name, ports));
            }
        }
    }

    private final class Route {
        final String name;
        final RecognitionRules.FlowPorts ports;

        @Nullable
        FlowTracker tracker;

        boolean tunnel;

        Route(String name, RecognitionRules.FlowPorts ports) {
            this.name = name;
            this.ports = ports;
        }

        FlowTracker tracker() {
            if (tracker == null) {
                ProtocolDecoder decoder = requireNonNull(dispatcher.decoder(name));
                FlowLayout layout = (FlowLayout) decoder.protocol().encoding();
                FlowOutput messages = new FlowOutput(name, layout, output, decoder::builder, (fields, place) -> {
                    MessageBuilder builder = decoder.builder();
                    MessageType type = builder.typeOf(fields);
                    var unused = builder.emit(type != null ? type : builder.unnamed(), fields, place, Depth.BODY, 0);
                });
                tunnel = layout.isTunnel();
                tracker = new FlowTracker(
                        messages, (packet, payload) -> OtherTrafficClassifier.datagram(dispatcher, payload, packet));
                if (tracker.analysis() instanceof RtpAnalysis rtp) {
                    rtp.follow(FlowDispatcher.this::negotiations);
                }
            }
            return tracker;
        }
    }

    /** The calls that the signalling so far has negotiated; null if it has none. */
    private @Nullable Negotiations negotiations() {
        Set<String> found = output.slots().protocolsFound();
        if (found.size() == protocolsSearched) {
            return null;
        }
        protocolsSearched = found.size();
        for (String name : List.copyOf(found)) {
            ProtocolDecoder decoder = dispatcher.decoder(name);
            if (decoder != null && decoder.protocol().negotiation() != null) {
                return decoder.builder().negotiations();
            }
        }
        return null;
    }

    @Override
    public @Nullable PacketOutcome continued(Envelope packet, Payload payload) {
        PacketOutcome outcome = null;
        for (int i = 0; i < routes.size() && outcome == null; i++) {
            Route route = routes.get(i);
            if (route.tracker != null && route.tracker.hasStarted() && !route.tunnel) {
                outcome = route.tracker.continued(packet, payload);
            }
        }
        return outcome;
    }

    @Override
    public @Nullable PacketOutcome unknown(Envelope packet, Payload payload) {
        PacketOutcome outcome = null;
        for (int i = 0; i < routes.size() && outcome == null; i++) {
            Route route = routes.get(i);
            boolean onOwnPort = route.ports.covers(packet);
            if (onOwnPort || route.ports.any()) {
                FlowTracker tracker = route.tracker();
                outcome = route.tunnel ? null : tracker.unknown(packet, payload, onOwnPort);
            }
        }
        return outcome;
    }

    @Override
    public void carried(Envelope outer, Payload payload, Envelope inner) {
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            if (route.ports.covers(outer)) {
                FlowTracker tracker = route.tracker();
                if (route.tunnel) {
                    tracker.carried(outer, payload, inner);
                }
            }
        }
    }
}
