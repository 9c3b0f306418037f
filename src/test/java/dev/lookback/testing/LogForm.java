package dev.lookback.testing;

import dev.lookback.support.Times;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The ways in which tools write SIP messages as text, after the format strings in their sources. */
public enum LogForm {
    SNGREP,
    NGREP,
    PJSIP,
    PJSIP_CONSOLE,
    CHAN_SIP,
    FREESWITCH,
    OLD_FREESWITCH;

    private static final String RULE = "-".repeat(72) + "\n";

    /** Whether it shows only the messages of one node. */
    public boolean isOfNode() {
        return this != SNGREP && this != NGREP;
    }

    /** The log that {@code node} would write, with other lines between the messages. */
    public String write(List<Sent> messages, String node) {
        StringBuilder log = new StringBuilder();
        for (Sent sent : messages) {
            if (!isOfNode() || sent.source().equals(node) || sent.destination().equals(node)) {
                log.append(entry(sent, sent.destination().equals(node)));
            }
        }
        return log.toString();
    }

    private String entry(Sent sent, boolean in) {
        String text = sent.latin1();
        int size = text.length();
        String iso = Times.iso(sent.time());
        String clock = iso.substring(11, 26);
        String ends = iso.substring(0, 10).replace('-', '/') + " " + clock + " " + sent.source() + ":"
                + sent.sourcePort() + " -> " + sent.destination() + ":" + sent.destinationPort();
        String host = in ? sent.source() : sent.destination();
        int port = in ? sent.sourcePort() : sent.destinationPort();
        String peer = (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        boolean response = text.startsWith("SIP/");
        String pjsip = "<--- %s SIP %s (%d bytes) %s UDP:%s --->\n%s\n"
                .formatted(
                        in ? "Received" : "Transmitting",
                        response ? "response" : "request",
                        size,
                        in ? "from" : "to",
                        peer,
                        text);
        String sofia = "%s %d bytes %s udp/[%s]:%d at %s:\n"
                .formatted(in ? "recv" : "send", size, in ? "from" : "to", host, port, clock);
        String stamp = "[" + iso.substring(0, 10) + " " + clock.substring(0, 8) + "] ";
        String yearless = DateTimeFormatter.ofPattern("'['MMM ppd HH:mm:ss']'", Locale.US)
                        .format(LocalDateTime.parse(iso.substring(0, 19)))
                + " VERBOSE[7][C-00000001] chan_sip.c: ";
        return switch (this) {
            case SNGREP -> ends + "\n" + text + "\n\n";
            case NGREP -> "#\nU " + ends + " #1\n" + text.replace('\r', '.') + "\n";
            case PJSIP ->
                stamp + "VERBOSE[7] res_pjsip_logger.c: " + pjsip + stamp
                        + "VERBOSE[9][C-00000001] pbx.c: Executing [1@in:1] Dial()\n";
            case PJSIP_CONSOLE -> pjsip + "    -- Executing [1@in:1] \u001b[1;36mDial\u001b[0m()\n";
            case CHAN_SIP ->
                yearless
                        + (in
                                ? "\n<--- SIP read from UDP:" + peer + " --->\n" + text + "\n<------------->\n"
                                        + yearless + "--- (8 headers 0 lines) ---\n"
                                : response
                                        ? "\n<--- Reliably Transmitting (no NAT) to " + peer + " --->\n" + text
                                                + "\n<------------>\n"
                                        : "Retransmitting #1 (NAT) to " + peer + ":\n" + text + "\n---\n");
            case FREESWITCH ->
                sofia + RULE + text.replace("\r", "") + "\n" + iso.substring(0, 10) + " " + clock
                        + " 98.0% [DEBUG] sofia.c:7493 Channel state\n";
            case OLD_FREESWITCH -> sofia + (RULE + text.replace("\r", "") + RULE).indent(3);
        };
    }
}
