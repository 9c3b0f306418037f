package dev.lookback.protocol.rtp;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.spi.Fact;

/** What is worked out about an RTP stream. The definition of the protocol {@code media} says what each means. */
enum RtpFact implements Fact {
    CALL_ID(Field.Type.TEXT),
    PAYLOAD_TYPE(Field.Type.NUMBER),
    CODEC(Field.Type.TEXT),
    CHANGED(Field.Type.TEXT),
    JITTER(Field.Type.NUMBER),
    MAX_JITTER(Field.Type.NUMBER),
    LOSS_PERCENT(Field.Type.NUMBER),
    CLOCK_PERCENT(Field.Type.NUMBER),
    TIMESTAMP_JUMP(Field.Type.NUMBER),
    SEQUENCE_JUMP(Field.Type.NUMBER),
    MISSING_FOR(Field.Type.NUMBER),

    // What the SDP says
    AGREED_STATE(Field.Type.TEXT),
    AGREED_REASON(Field.Type.TEXT),
    AGREED_TYPES(Field.Type.NUMBER),
    AGREED_RTCP(Field.Type.NUMBER),

    // A telephone event
    DIGIT(Field.Type.TEXT),
    DIGIT_DURATION(Field.Type.NUMBER),
    DIGIT_MARKERS(Field.Type.NUMBER),
    DIGIT_ENDED(Field.Type.NUMBER),
    DIGIT_TIMESTAMPS(Field.Type.NUMBER),
    DIGIT_SHRINKS(Field.Type.NUMBER),
    DIGIT_REPEATS_NUMBER(Field.Type.NUMBER),
    DIGIT_REPEATS_TIMESTAMP(Field.Type.NUMBER),
    DIGIT_OFFSET(Field.Type.NUMBER),
    DIGIT_LISTED(Field.Type.NUMBER),

    // RTCP
    RTCP_TYPES(Field.Type.NUMBER),
    RTCP_CNAME(Field.Type.NUMBER),
    REPORTED_LOSS_PERCENT(Field.Type.NUMBER);

    private final Field.Type type;

    RtpFact(Field.Type type) {
        this.type = type;
    }

    @Override
    public Field.Type type() {
        return type;
    }
}
