package dev.lookback.protocol.rtp;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.Agreement;
import dev.lookback.protocol.sdp.negotiation.Negotiations;
import dev.lookback.protocol.sdp.negotiation.Port;
import dev.lookback.support.Times;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Ties a stream to the calls that have named one of its two sockets. After each change of their SDP it picks one packet of
 * each payload type as a sample, for the rules to judge. A few stray packets, such as keep-alives, are never picked.
 */
final class CallLink {
    /** How many packets of one type within a second make a sample. A telephone event has at least as many. */
    private static final int RUN = 4;

    /** The same where no media is welcome. Some senders open a NAT with a short burst. */
    private static final int UNWELCOME_RUN = 15;

    private static final int TYPES = 128;
    private static final byte SAMPLED = -1;

    private final Envelope ends;
    private final RtpAnalysis analysis;
    private final byte[] runs = new byte[TYPES];
    private long runsUntil;

    /** The latest type that is known to have had its sample, which spares most packets a look at the runs. */
    private int sampledType = -1;

    private @Nullable Port receiver;
    private @Nullable Port sender;

    /** The socket that the receiver has named. Behind NAT, that is not where the stream goes. */
    private @Nullable Port named;

    private Port.@Nullable Traffic unclaimedSource;
    private Port.@Nullable Traffic unclaimedDestination;
    private @Nullable Agreement agreement;
    private @Nullable String callId;
    private int receiverVersion;
    private int senderVersion;
    private int portsVersion = -1;
    private long changedAt = Long.MIN_VALUE;
    private boolean encrypted;
    private long firstClock = Long.MAX_VALUE;

    /** The envelope always has the place of the stream's latest packet. */
    CallLink(Envelope ends, RtpAnalysis analysis) {
        this.ends = ends;
        this.analysis = analysis;
    }

    /** Catches up with the signalling. Returns whether anything may have changed. */
    boolean update(long clock) {
        Negotiations calls = analysis.calls();
        firstClock = Math.min(firstClock, clock);
        return calls != null && isStale(calls) && lookUp(calls, clock);
    }

    private boolean lookUp(Negotiations calls, long clock) {
        portsVersion = calls.version();
        Port newReceiver = find(calls, ends.destination, ends.destinationPort);
        Port newSender = find(calls, ends.source, ends.sourcePort);
        boolean same = newReceiver == receiver && newSender == sender && !portsChanged();
        receiver = newReceiver;
        sender = newSender;
        Port known = receiver != null ? receiver : sender;
        unclaimedSource =
                known != null || ends.source == null ? null : calls.audit().unclaimed(ends.source);
        unclaimedDestination =
                known != null || ends.destination == null ? null : calls.audit().unclaimed(ends.destination);
        if (same) {
            return false;
        }
        receiverVersion = receiver == null ? 0 : receiver.version();
        senderVersion = sender == null ? 0 : sender.version();
        changedAt = clock;
        callId = known == null ? callId : known.callId(sender);
        named = receiver != null || sender == null ? receiver : calls.peerOf(sender);
        // Without a receiver, the sender's own line is the best guess at what its payload types mean.
        Port described = named != null ? named : sender;
        agreement = described == null ? null : calls.agreementAt(described, clock);
        encrypted = agreement == null || agreement.isEncrypted();
        Arrays.fill(runs, (byte) 0);
        sampledType = -1;
        return true;
    }

    private boolean isStale(Negotiations calls) {
        return portsChanged() || ((receiver == null || sender == null) && portsVersion != calls.version());
    }

    private boolean portsChanged() {
        return (receiver != null && receiver.version() != receiverVersion)
                || (sender != null && sender.version() != senderVersion);
    }

    private static @Nullable Port find(Negotiations calls, @Nullable Address address, int port) {
        return address == null ? null : calls.port(new Socket(address, port));
    }

    /** Notes a packet that has a payload. Returns whether it is a sample. */
    boolean isSample(RtpHeader header, long clock) {
        boolean noise = header.isComfortNoise();
        note(receiver == null ? unclaimedDestination : receiver.in(), noise);
        note(sender == null ? unclaimedSource : sender.out(), noise);
        return header.type != sampledType && !noise && completesRun(header.type, clock);
    }

    private boolean completesRun(int type, long clock) {
        if (runs[type] == SAMPLED) {
            sampledType = type;
            return false;
        }
        if (named == null || agreement == null || clock < agreement.since()) {
            return false;
        }
        if (clock > runsUntil) {
            runsUntil = clock + Times.SECOND;
            for (int other = 0; other < TYPES; other++) {
                runs[other] = runs[other] == SAMPLED ? SAMPLED : 0;
            }
        }
        if (++runs[type] < (agreement.state() == Agreement.State.OPEN ? RUN : UNWELCOME_RUN)) {
            return false;
        }
        runs[type] = SAMPLED;
        Negotiations calls = analysis.calls();
        // A hole may have come since.
        agreement = calls == null ? agreement : calls.agreementAt(named, clock);
        return (receiver != null || (sender != null && sender.in().cameFromDestinationOf(ends)))
                && isJudged(agreement.state(), named, clock);
    }

    private boolean isJudged(Agreement.State state, Port port, long clock) {
        return switch (state) {
            case UNKNOWN, NONE -> false;
            case OPEN, HELD, CLOSED -> true;
            // A sender may follow the socket that its peer sends from, as it must behind NAT.
            case MOVED -> !port.out().isActiveAt(clock);
            // A new stream may be of a call whose signalling is not in the trace.
            case RELEASED, HUNG_UP -> firstClock < changedAt;
        };
    }

    /** Notes that the sender has paused by itself, so that a later silence may be no fault either. */
    void suppressesSilence() {
        note(receiver == null ? null : receiver.in(), true);
        note(sender == null ? null : sender.out(), true);
    }

    private void note(Port.@Nullable Traffic traffic, boolean noise) {
        if (traffic != null) {
            traffic.add(ends, noise);
        }
    }

    void describe(FlowOutput message) {
        if (agreement != null) {
            message.add(RtpFact.AGREED_STATE, agreement.state().id());
            message.add(RtpFact.AGREED_REASON, agreement.reason().isEmpty() ? null : agreement.reason());
            agreement.formats().stream()
                    .map(Format::type)
                    .distinct()
                    .forEach(type -> message.add(RtpFact.AGREED_TYPES, type));
        }
    }

    @Nullable
    MediaLine lineOf(int type) {
        return agreement == null ? null : agreement.lineOf(type);
    }

    /** Whether payloads may be encrypted, as they may if no SDP is known. */
    boolean isEncrypted() {
        return encrypted;
    }

    boolean changedSince(long clock) {
        return changedAt >= clock;
    }

    /** Stays the same after the call is forgotten. */
    @Nullable
    String callId() {
        return callId;
    }
}
