package dev.lookback.protocol.rtp;

import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.support.Times;
import java.math.BigDecimal;

/** Compares a stream's timestamps with the times of its packets: their jitter, their speed and their jumps. */
final class TimingMeter {
    /** No network delays a packet by this much more than the one before it. */
    private static final long JUMP = 5 * Times.SECOND;

    /** Packets further apart say nothing of the speed, as one may be a keep-alive. */
    private static final long CLOSE = 250 * Times.MILLISECOND;

    private static final int ENOUGH_PAIRS = 50;

    /** Fewer packets than this may be lost without any time passing, as when a queue is emptied. */
    private static final int BURST = 100;

    private static final long SHORTEST_PACKET = 5 * Times.MILLISECOND;

    private boolean started;
    private long clock;
    private int timestamp;
    private int type;
    private int payloadSize;
    private boolean afterNoise;

    /** In nanoseconds. */
    private double jitter;

    private double maxJitter;
    private long pairs;
    private long pairsInStep;
    private double nominalTime;
    private double realTime;

    /** In nanoseconds; 0 unless the latest packet's timestamp does not continue from the one before. */
    long jump;

    /**
     * Takes a packet whose clock rate is known.
     *
     * @param next whether it is of audio, and its sequence number is the next
     */
    void add(RtpHeader header, long now, int rate, boolean next) {
        jump = 0;
        if (started) {
            int step = header.timestamp - timestamp;
            double nominal = step * ((double) Times.SECOND / rate);
            long real = now - clock;
            // RFC 3550 §6.4.1. Like Wireshark, the maximum leaves out the packets that start a talkspurt.
            jitter += (Math.abs(real - nominal) - jitter) / 16;
            if (!header.marker && !afterNoise && !header.isComfortNoise()) {
                maxJitter = Math.max(maxJitter, jitter);
            }
            if (next && header.type == type && !header.marker && !header.isComfortNoise()) {
                compare(step, nominal, real);
            } else if (next && header.type == type && (nominal < -JUMP || nominal > real + JUMP)) {
                // Not even a new talkspurt goes back in time, or skips more than its pause.
                jump = (long) (nominal - real);
            }
        }
        started = true;
        clock = now;
        timestamp = header.timestamp;
        type = header.type;
        payloadSize = header.payloadSize;
        afterNoise = header.isComfortNoise();
    }

    private void compare(int step, double nominal, long real) {
        if (nominal < -CLOSE || nominal > real + JUMP) {
            jump = (long) (nominal - real);
        } else if (real >= 0 && real < CLOSE) {
            pairs++;
            // With a byte for each tick, as in G.711, the payload proves the timestamp right at any speed of sending.
            pairsInStep += step == payloadSize || (nominal > 0.75 * real && nominal < 1.33 * real) ? 1 : 0;
            nominalTime += nominal;
            realTime += real;
        }
    }

    /** Whether so many packets cannot have been sent since the last one, so that the numbers jumped and none was lost. */
    static boolean isJump(int skipped, long elapsed) {
        return skipped >= BURST && skipped * SHORTEST_PACKET > 2 * elapsed + Times.SECOND;
    }

    /** By how many nanoseconds another timestamp is off that of the audio; 0 if no audio has just been sent. */
    long offsetOf(int other, long now, int rate) {
        return !started || now - clock > Times.SECOND
                ? 0
                : (long) ((other - timestamp) * ((double) Times.SECOND / rate)) - (now - clock);
    }

    void describe(FlowOutput message) {
        if (started) {
            message.add(RtpFact.JITTER, milliseconds(jitter));
            message.add(RtpFact.MAX_JITTER, milliseconds(maxJitter));
        }
        if (pairs >= ENOUGH_PAIRS && realTime >= Times.SECOND) {
            // Stalls and bursts spoil the sums, but leave many pairs in step.
            message.add(
                    RtpFact.CLOCK_PERCENT, pairsInStep * 10 >= pairs ? 100 : Math.round(100 * nominalTime / realTime));
        }
    }

    private static BigDecimal milliseconds(double nanoseconds) {
        return BigDecimal.valueOf(Math.round(nanoseconds / 1000), 3);
    }
}
