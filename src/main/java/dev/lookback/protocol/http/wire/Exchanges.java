package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.protocol.http.wire.HttpMessage.Kind;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.support.Times;
import dev.lookback.transport.FlowKey;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the requests of one connection with their answers, and delivers both.
 *
 * <p>TCP reassembly may hold back one direction while the other goes on. An answer that comes before its request
 * therefore waits for it, for a little longer than reassembly does.
 */
@SuppressWarnings("ReferenceEquality") // A message or a direction is equal only to itself.
final class Exchanges {
    private static final int MAX_REQUESTS = 8192;
    private static final int MAX_WAITING = 256;
    /** As much of a body is kept while the connection may be mere web traffic. */
    private static final int SAMPLE_BYTES = 64 << 10;

    private static final long PATIENCE = PendingGaps.PATIENCE + Times.SECOND;

    private record Waiting(HttpMessage answer, PendingGaps.Gap timer) {}

    private final HttpConnections trace;
    private final long number;
    private final Recognition recognition;
    /** Those without a response, by stream. */
    private final TreeMap<Integer, HttpMessage> requests = new TreeMap<>();

    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable HttpDirection current;
    private @Nullable HttpDirection client;
    private @Nullable FlowKey clientFlow;
    private @Nullable HttpMessage goAway;
    private PendingGaps.@Nullable Gap untilEnd;
    private int lastStream;
    /** The answer to a request from before this clock may have been lost. */
    private long lastLoss = Hole.ALWAYS;

    private int heldBytes;

    Exchanges(HttpConnections trace, long number, Recognition recognition) {
        this.number = number;
        this.trace = trace;
        this.recognition = recognition;
    }

    boolean isRecognised() {
        return recognition.isRecognised();
    }

    PacketOutcome outcome(boolean cut) {
        return recognition.outcome(cut);
    }

    int bodyLimit() {
        return isRecognised() ? Payload.MAX_MESSAGE_BYTES : SAMPLE_BYTES;
    }

    int heldBytes() {
        return heldBytes;
    }

    /** Says from which direction the following calls come. */
    void reading(HttpDirection direction) {
        current = direction;
    }

    /** Before any request, the client is taken to have the higher port. */
    boolean isFromClient(Envelope packet) {
        return clientFlow != null ? clientFlow.equals(FlowKey.of(packet)) : packet.sourcePort > packet.destinationPort;
    }

    /** Takes a message whose head is complete. */
    void begin(HttpMessage message) {
        recognition.head(message, message.kind != Kind.REQUEST && requests.containsKey(message.stream));
        if (message.kind != Kind.REQUEST) {
            return;
        }
        client = current;
        clientFlow = FlowKey.of(message.packet);
        message.stream = message.http2 ? message.stream : lastStream + 1;
        lastStream = Math.max(lastStream, message.stream);
        if (requests.size() == MAX_REQUESTS) {
            HttpMessage oldest = requests.firstEntry().getValue();
            forget(oldest);
            lost(Hole.Cause.LIMIT, message.packet.clock, message.packet.clock, message.packet.reversed());
        }
        HttpMessage replaced = requests.put(message.stream, message);
        heldBytes -= replaced == null ? 0 : replaced.weight;
    }

    /** Notes that a packet has a further part of a message. */
    void continued(HttpMessage message, Envelope packet) {
        if (!message.delivered && message.packet.ordinal != packet.ordinal) {
            part(message.packet, packet);
            message.packet.set(packet);
        }
    }

    void part(@Nullable Envelope earlier, Envelope packet) {
        if (earlier != null) {
            trace.output.part(earlier.file, earlier.frame, packet);
        }
    }

    /** Holds the stream of messages back for a response whose body lasts until the connection ends. */
    void awaitEnd(HttpMessage response, Runnable giveUp) {
        untilEnd = trace.output.gaps().open(response.packet.clock, response.packet.clock + PATIENCE, giveUp);
    }

    void complete(HttpMessage message) {
        if (message.kind != Kind.REQUEST) {
            trace.output.gaps().close(untilEnd);
            untilEnd = null;
            answer(message);
        } else if (!message.delivered) {
            request(message);
        }
    }

    private void request(HttpMessage request) {
        List<Waiting> early = waiting.isEmpty() ? List.of() : List.copyOf(waiting);
        for (Waiting one : early) {
            // A server may answer before it has all of the request, and another probe's clock may be ahead.
            if (request.http2 && one.answer().stream == request.stream) {
                request.packet = request.packet.noLaterThan(one.answer().packet);
            }
        }
        recognition.whole(request);
        request.relay = request.wanted ? trace.relays.numberOf(request) : 0;
        deliver(request);
        request.dropBody();
        if (requests.get(request.stream) == request) {
            request.weight = request.heldBytes();
            heldBytes += request.weight;
        }
        for (Waiting one : early) {
            if (one.answer().kind != Kind.CANCEL && requestOf(one.answer()) == request) {
                settle(one);
            }
        }
        endIfLeftOut(request);
    }

    private void answer(HttpMessage answer) {
        HttpMessage request = requestOf(answer);
        boolean mayCome = request == null ? !answer.http2 || answer.stream > lastStream : !request.delivered;
        // A response may be under way, and held back, when the client cancels.
        if (!mayCome && (answer.kind != Kind.CANCEL || request == null)) {
            pair(answer, request);
            return;
        }
        if (waiting.size() == MAX_WAITING) {
            settle(waiting.get(0));
        }
        long clock = answer.packet.clock;
        answer.weight = answer.heldBytes();
        heldBytes += answer.weight;
        waiting.add(new Waiting(answer, trace.output.gaps().open(clock, clock + PATIENCE, () -> giveUp(answer))));
    }

    private void giveUp(HttpMessage answer) {
        waiting.stream().filter(one -> one.answer() == answer).findFirst().ifPresent(this::settle);
    }

    private void settle(Waiting one) {
        if (stopWaiting(one)) {
            pair(one.answer(), requestOf(one.answer()));
        }
    }

    private boolean stopWaiting(Waiting one) {
        trace.output.gaps().close(one.timer());
        boolean waited = waiting.remove(one);
        heldBytes -= waited ? one.answer().weight : 0;
        return waited;
    }

    /** HTTP/1 answers in order. After a loss, a response is taken to be for the latest request before it. */
    private @Nullable HttpMessage requestOf(HttpMessage answer) {
        if (answer.http2) {
            return requests.get(answer.stream);
        }
        HttpMessage found = null;
        for (HttpMessage request : requests.values()) {
            if (request.packet.isLaterThan(answer.packet) || (found != null && found.packet.clock > lastLoss)) {
                break;
            }
            found = request;
        }
        return found;
    }

    private void pair(HttpMessage answer, @Nullable HttpMessage request) {
        if (request == null) {
            lastLoss = Math.max(lastLoss, answer.http2 ? lastLoss : answer.packet.clock);
            if (answer.kind == Kind.RESPONSE) {
                recognition.whole(answer);
                deliver(answer);
            }
            return;
        }
        if (!request.delivered) {
            request.bodyCut = true;
            request.packet = request.packet.noLaterThan(answer.packet);
            request(request);
        }
        for (Waiting one : waiting.isEmpty() ? List.<Waiting>of() : List.copyOf(waiting)) {
            if (one.answer().kind == Kind.CANCEL && one.answer().stream == request.stream && stopWaiting(one)) {
                if (answer.packet.isLaterThan(one.answer().packet)) {
                    end(request, one.answer());
                }
            }
        }
        if (answer.kind != Kind.RESPONSE) {
            end(request, answer);
            return;
        }
        while (!answer.http2 && !requests.isEmpty() && requests.firstKey() < request.stream) {
            forget(requests.firstEntry().getValue());
        }
        forget(request);
        answer.request = request;
        answer.stream = request.stream;
        if (request.wanted || request.route != null) {
            answer.wanted = request.wanted;
        } else {
            recognition.whole(answer);
        }
        deliver(answer);
    }

    /** Delivers what ends a request without a response. The request is kept, as a response may still cross it. */
    private void end(HttpMessage request, HttpMessage ending) {
        if (!request.abandoned && request.packet.clock > lastLoss) {
            ending.request = request;
            ending.wanted = request.wanted;
            deliver(ending);
        }
        request.abandoned = true;
    }

    private void forget(HttpMessage request) {
        heldBytes -= requests.remove(request.stream, request) ? request.weight : 0;
    }

    private void deliver(HttpMessage message) {
        message.delivered = true;
        message.connection = number;
        if (message.wanted && message.packet.clock < trace.output.sorter().released()) {
            // Its place in the stream has passed while its rest was waited for.
            lost(Hole.Cause.INCOMPLETE, message.packet);
        } else if (message.wanted) {
            var unused = trace.protocol.deliver(message.packet, message);
            if (message.isNameless()) {
                trace.onNameless.accept(message);
            }
        }
    }

    void reset(int stream, long errorCode, boolean fromClient, Envelope packet) {
        HttpMessage reset = new HttpMessage(fromClient ? Kind.CANCEL : Kind.RESET, true, stream, packet);
        reset.errorCode = errorCode;
        answer(reset);
    }

    /** The server will not answer the streams after {@code last} (RFC 9113 §6.8). */
    void goAway(int last, long errorCode, Envelope packet) {
        goAway = new HttpMessage(Kind.GOAWAY, true, last, packet);
        goAway.errorCode = errorCode;
        List.copyOf(requests.tailMap(last, false).values()).forEach(this::endIfLeftOut);
    }

    /** One direction has ended. */
    void noticeEnd() {
        List.copyOf(requests.values()).forEach(this::endIfLeftOut);
    }

    private void endIfLeftOut(HttpMessage request) {
        HttpMessage notice = goAway != null && request.stream > goAway.stream ? goAway : null;
        Envelope ended = notice != null
                ? notice.packet
                : client == null ? null : client.other().endedBy();
        if (ended == null || !request.delivered || requests.get(request.stream) != request) {
            return;
        }
        Envelope clientsEnd = Objects.requireNonNull(client).endedBy();
        if (notice == null && clientsEnd != null && ended.isLaterThan(clientsEnd)) {
            ended = clientsEnd;
        }
        Kind kind = notice != null ? Kind.GOAWAY : isFromClient(ended) ? Kind.CANCEL : Kind.CLOSE;
        if (request.packet.isLaterThan(ended)) {
            ended = kind == Kind.CANCEL ? request.packet : request.packet.reversed();
            kind = kind == Kind.CLOSE ? Kind.CROSSED : kind;
        }
        HttpMessage ending = new HttpMessage(kind, request.http2, request.stream, ended);
        ending.errorCode = goAway == null || (notice == null && goAway.errorCode == 0) ? -1 : goAway.errorCode;
        pair(ending, request);
    }

    /** A stream ends whose start was not seen. That is a loss, unless the message was delivered as far as it went. */
    void endWithoutStart(int stream, Envelope packet) {
        HttpMessage request = requests.get(stream);
        if (request == null || current != client) {
            lost(Hole.Cause.INCOMPLETE, packet);
        }
    }

    /** Reports a message that will not be completed. */
    void incomplete(HttpMessage message, Hole.Cause cause) {
        if (!message.delivered) {
            message.delivered = true;
            forget(message);
            lost(cause, message.packet);
        }
    }

    void lost(Hole.Cause cause, Envelope packet) {
        lost(cause, packet.clock, packet.clock, packet);
    }

    void lost(Hole.Cause cause, long since, long until, Envelope noticed) {
        if (clientFlow == null || !isFromClient(noticed)) {
            lastLoss = Math.max(lastLoss, until);
        }
        recognition.lost(cause, since, until, noticed);
    }

    void close(Hole.Cause cause) {
        List.copyOf(waiting).forEach(this::settle);
        if (cause == Hole.Cause.LIMIT && !requests.isEmpty()) {
            // Later responses of HTTP/1 cannot be paired with these requests any more.
            lost(cause, requests.lastEntry().getValue().packet.reversed());
        }
    }
}
