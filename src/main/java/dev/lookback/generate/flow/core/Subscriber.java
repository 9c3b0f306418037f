package dev.lookback.generate.flow.core;

import dev.lookback.generate.SessionScript;

/** The identities of one session's subscriber, in the test network 001-01. */
record Subscriber(long number, long slot) {
    Subscriber(SessionScript script) {
        this(script.number(), script.slot());
    }

    String imsi() {
        return "00101" + digits(10);
    }

    String msisdn() {
        return "1555" + digits(7);
    }

    String imeisv() {
        return "35609204" + digits(6) + "01";
    }

    /** The subscriber's IP address, from 100.64.0.0/10. */
    String address() {
        long host = slot + 2;
        return "100." + (64 + (host >> 16) % 64) + "." + (host >> 8 & 0xff) + "." + (host & 0xff);
    }

    private String digits(int count) {
        String padded = "0".repeat(count) + (number + 1);
        return padded.substring(padded.length() - count);
    }
}
