package dev.lookback.input.capture;

import dev.lookback.support.BadInputException;

/** The native library that capture filters and live capture need, and nothing else does. */
final class Libpcap {
    private Libpcap() {}

    static BadInputException badFilter(String expression, String where, Exception cause) {
        return new BadInputException(
                "--capture-filter: libpcap cannot compile '" + expression + "'" + where
                        + "; it takes tcpdump's syntax, such as 'host 10.0.0.1 and udp' (see man pcap-filter)",
                cause);
    }

    static BadInputException missing(String feature, LinkageError cause) {
        return new BadInputException(
                feature + " needs libpcap, which could not be loaded. Install it: 'apt install libpcap0.8' (Debian,"
                        + " Ubuntu), 'dnf install libpcap' (Fedora, RHEL) or Npcap (Windows). All else works without it",
                cause);
    }
}
