package dev.lookback.protocol.http.wire;

import dev.lookback.protocol.http.api.Api;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.StreamDecoder;
import java.util.function.Consumer;

/** What the HTTP connections of one trace share. */
public final class HttpConnections {
    final Api api;
    final ApplicationProtocol protocol;
    final StreamBuilder output;
    final Relays relays;
    final Consumer<HttpMessage> onNameless;
    private long opened;

    /**
     * Starts a trace.
     *
     * @param protocol is given each {@link HttpMessage} that belongs to the API, and each loss
     * @param onNameless is then given a message whose operation or status the capture hides
     */
    public HttpConnections(
            Api api, ApplicationProtocol protocol, StreamBuilder output, Consumer<HttpMessage> onNameless) {
        this.onNameless = onNameless;
        this.api = api;
        this.protocol = protocol;
        this.output = output;
        this.relays = new Relays(api.signs().proxyHeaders());
    }

    /** Starts a connection. If it is {@code forced}, all its messages belong to the API. */
    public StreamDecoder open(boolean forced) {
        return HttpDirection.pair(new Exchanges(this, ++opened, new Recognition(this, forced)));
    }
}
