package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Payload;
import dev.lookback.transport.link.UserLinks;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the frames of a private link type that Wireshark was told nothing of, and so shows as plain data. */
final class PrivateLinkReader {
    static final String LAYER = "user_dlt";
    static final Set<String> FIELDS = Set.of("frame.encap_type", "data.data");

    /** Wireshark's own numbers of these link types start at 45, and those in a capture at 147. */
    private static final int TO_LINK_TYPE = 147 - 45;

    private final ApplicationProtocols applications;
    private final UserLinks links = new UserLinks();

    PrivateLinkReader(ApplicationProtocols applications) {
        this.applications = applications;
    }

    /** Returns what became of the frame, or null if its protocol is not known. */
    @Nullable
    PacketOutcome frame(PdmlPacket pdml, Envelope packet, int missing) {
        int linkType = (int) pdml.number("frame.encap_type") + TO_LINK_TYPE;
        Item data = pdml.find("data.data");
        byte[] bytes = data == null ? null : data.bytes();
        if (bytes == null || !UserLinks.includes(linkType)) {
            return null;
        }
        Payload frame = Payload.of(bytes, 0, bytes.length, missing);
        ApplicationProtocol protocol = applications.onLink(linkType);
        protocol = protocol != null ? protocol : links.recognise(applications, linkType, frame);
        return protocol == null ? null : protocol.deliver(packet, frame);
    }
}
