package dev.lookback.protocol.sdp.negotiation;

/** The methods that can change or end a session. */
enum Method {
    INVITE,
    UPDATE,
    PRACK,
    ACK,
    BYE,
    OTHER;

    /** Whether its transactions can hold an offer. */
    boolean negotiates() {
        return this == INVITE || this == UPDATE || this == PRACK;
    }
}
