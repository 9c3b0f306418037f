package dev.lookback.protocol.sdp;

import java.util.Locale;

/** The transport of a media line, such as RTP/SAVP. */
record Profile(String name, boolean isRtp, boolean isSecure) {
    /** That of a line that is too broken to have one. */
    static final Profile NONE = of("");

    static Profile of(String word) {
        String name = word.toUpperCase(Locale.ROOT);
        return new Profile(name, name.contains("RTP/"), name.contains("SAVP"));
    }
}
