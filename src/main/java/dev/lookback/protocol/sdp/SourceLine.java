package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;

/** The line that is being parsed, without its line ending, and where its faults go. */
final class SourceLine {
    private static final int MAX_QUOTED = 60;

    byte[] text = {};
    int from;
    int to;
    SdpFact.Sink faults = SdpFact.NOWHERE;

    boolean hasSpaceTooMany() {
        for (int at = from + 1; at < to; at++) {
            if (text[at] == ' ' && (at + 1 == to || text[at + 1] == ' ')) {
                return true;
            }
        }
        return false;
    }

    void fault(SdpFact fact, String what) {
        faults.add(fact, what);
    }

    boolean check(boolean right, String otherwise) {
        if (!right) {
            broken(otherwise);
        }
        return right;
    }

    void broken(String why) {
        String line = Bytes.string(text, from, to);
        fault(
                SdpFact.GRAMMAR,
                "'" + (line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "…" : line) + "' " + why);
    }
}
