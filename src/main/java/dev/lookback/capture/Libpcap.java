package dev.lookback.capture;

import dev.lookback.event.BadInputException;

/** The native library that capture filters and live capture need, and nothing else does. */
final class Libpcap {
    private Libpcap() {}

    static BadInputException missing(String feature, LinkageError cause) {
        return new BadInputException(
                feature + " needs libpcap, which could not be loaded. Install it: 'apt install libpcap0.8' (Debian,"
                        + " Ubuntu), 'dnf install libpcap' (Fedora, RHEL) or Npcap (Windows). All else works without it",
                cause);
    }
}
