package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;

/**
 * Audio that was agreed and did not reach its receiver.
 *
 * @param place the message from which on it was agreed, with the ends that the audio should have had
 * @param duration for how many nanoseconds it was missing
 */
public record Silence(Kind kind, String callId, Envelope place, long duration) {
    public enum Kind {
        /** Nothing flowed in either direction. */
        NO_AUDIO,
        /** Audio flowed only in the other direction. */
        ONE_WAY,
        /** It stopped, while that in the other direction went on. */
        STOPPED,
        /** It was sent to a private address, while its receiver sent from a public one. */
        BEHIND_NAT,
        /** Its receiver answered with 0.0.0.0 as its address, and never gave another. */
        NO_ADDRESS,
        /** It was sent to a socket that its receiver neither named nor sent from. */
        ASTRAY
    }
}
