package dev.lookback.protocol.rtp;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.flow.Flow;
import dev.lookback.protocol.flow.FlowAnalysis;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.support.Times;
import dev.lookback.transport.Payload;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows the packets of one SSRC from one socket to another. With a thousand streams, each object that a packet reads is a
 * cache miss. So the little that an ordinary packet needs of its format and of telephone events is repeated here.
 */
final class RtpStream implements FlowAnalysis.Observer {
    private static final String CHANGE = "change";
    private static final String DIGIT = "digit";
    private static final String JUMP = "jump";
    private static final String SAMPLE = "sample";

    private static final long LONG_GAP = 3 * Times.SECOND;
    private static final long TALK_PAUSE = 500 * Times.MILLISECOND;
    private static final int EVENT_SIZE = 4;
    private static final int FIRST_VIDEO_TYPE = 24;

    final Flow flow;
    final CallLink link;
    private final RtpAnalysis analysis;
    private final TimingMeter timing = new TimingMeter();
    private final TelephoneEvents events = new TelephoneEvents();

    /** The payload types that have had a message. */
    private final BitSet toldTypes = new BitSet();

    /** Whether a jump has had a message since the last report. */
    private boolean toldJump;

    /** What differs from the stream that it takes over from; null if there is none. */
    private final @Nullable String changed;

    private Format format = Format.of(-1);
    private int type = -1;
    private int rate;
    private boolean ofEvents;
    private boolean audio;
    private boolean inEvent;
    private int lastSequence;

    /** Whether the capture has any packet twice. */
    private boolean copied;

    private long lastClock;
    private int sequenceJump;

    /** The missing sequence numbers that are no loss. */
    private long excused;

    private long reportedLoss;
    private int reports;

    RtpStream(Flow flow, RtpAnalysis analysis, @Nullable String changed) {
        this.flow = flow;
        this.analysis = analysis;
        this.changed = changed;
        this.link = new CallLink(flow.latest(), analysis);
    }

    @Override
    public void packet(Envelope packet, Payload payload, int skipped) {
        boolean first = flow.packets() == 1;
        RtpHeader header = analysis.header;
        header.read(payload);
        int step = (short) (header.sequence - lastSequence);
        lastSequence = header.sequence;
        if (link.update(packet.clock) || header.type != type) {
            takeType(header.type, first);
        }
        if (first || skipped != 0 || step != 1) {
            irregular(packet.clock, first ? 0 : step, skipped);
        } else {
            sequenceJump = 0;
        }
        if (step == 1 && !first && packet.clock - lastClock > TALK_PAUSE && !link.changedSince(lastClock)) {
            link.suppressesSilence();
        }
        lastClock = packet.clock;
        // A packet without a payload only keeps a NAT open (RFC 6263).
        if (header.payloadSize <= 0) {
            return;
        }
        timing.jump = 0;
        if (ofEvents) {
            telephoneEvent(header, payload, packet.clock);
        } else if (rate > 0) {
            timing.add(header, packet.clock, rate, audio && step == 1 && !first);
        }
        if (ofEvents || inEvent) {
            if (events.tick(packet.clock)) {
                flow.tell(DIGIT);
            }
            inEvent = events.isOpen();
        }
        if ((timing.jump != 0 || sequenceJump != 0) && !toldJump) {
            toldJump = true;
            flow.tell(JUMP);
        }
        if (link.isSample(header, packet.clock)) {
            flow.tell(SAMPLE);
        }
    }

    @Override
    public void duplicate(Payload payload) {
        boolean endOfEvent = ofEvents && payload.u16(2) == lastSequence && events.hasEnded();
        copied |= !endOfEvent;
        // A probe that sees packets twice does not pick only the last ones of events.
        if (endOfEvent && !copied && flow.packets() > TelephoneEvents.PACKETS) {
            events.repeatsNumber();
        }
    }

    /** Looks up what a payload type means now. */
    private void takeType(int newType, boolean first) {
        type = newType;
        MediaLine line = link.lineOf(type);
        Format listed = line == null ? null : line.format(type);
        format = listed != null ? listed : Format.of(type);
        rate = format.rate();
        ofEvents = format.isEvent();
        audio = line != null ? line.isAudio() : type < FIRST_VIDEO_TYPE;
        if (!toldTypes.get(type) && !first && !ofEvents) {
            flow.tell(CHANGE);
        }
        toldTypes.set(type);
    }

    /** Takes a packet whose sequence number is not the next. */
    private void irregular(long clock, int step, int skipped) {
        events.doubt(clock);
        boolean restarted = skipped == 0 && Math.abs(step) > 1;
        boolean jumped = audio && TimingMeter.isJump(restarted ? Math.abs(step) : skipped, clock - lastClock);
        sequenceJump = jumped ? step : 0;
        // A relay may drop what it gets while a call is on hold, or goes elsewhere.
        boolean mayBeHeld = link.callId() == null ? clock - lastClock > LONG_GAP : link.changedSince(lastClock);
        if (skipped > 0 && (jumped || mayBeHeld)) {
            excused += skipped;
        }
    }

    private void telephoneEvent(RtpHeader header, Payload payload, long clock) {
        if (link.isEncrypted() || payload.length() < header.length + EVENT_SIZE) {
            events.doubt(clock);
        } else if (events.add(header, payload, format, clock, timing.offsetOf(header.timestamp, clock, rate))) {
            flow.tell(DIGIT);
        }
    }

    /** Takes the share of lost packets in an RTCP report about this stream, in 256ths. */
    void reported(int fractionLost) {
        reportedLoss += fractionLost;
        reports++;
    }

    @Override
    public void ending() {
        if (events.cut()) {
            flow.tell(DIGIT);
        }
        analysis.ended(this);
    }

    @Override
    public void describe(String event, FlowOutput message) {
        message.add(RtpFact.CALL_ID, link.callId());
        if (event.equals(DIGIT)) {
            events.describe(message);
            return;
        }
        message.add(RtpFact.PAYLOAD_TYPE, type);
        message.add(RtpFact.CODEC, format.isKnown() ? format.codec() : null);
        timing.describe(message);
        long lost = Math.max(0, flow.lost() - excused);
        if (!analysis.probeDropsPackets()) {
            message.add(RtpFact.LOSS_PERCENT, 100 * lost / (flow.packets() + lost));
        }
        if (reports > 1) {
            message.add(RtpFact.REPORTED_LOSS_PERCENT, 100 * reportedLoss / (256L * reports));
        }
        switch (event) {
            case Flow.START -> message.add(RtpFact.CHANGED, changed);
            case CHANGE -> message.add(RtpFact.CHANGED, "payload-type");
            case SAMPLE -> link.describe(message);
            case JUMP -> {
                if (timing.jump != 0) {
                    message.addSeconds(RtpFact.TIMESTAMP_JUMP, timing.jump);
                } else {
                    message.add(RtpFact.SEQUENCE_JUMP, sequenceJump);
                }
            }
            case Flow.REPORT -> toldJump = false;
            default -> {}
        }
    }
}
