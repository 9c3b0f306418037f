package dev.lookback.input.pdml;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.support.TimeParser;
import dev.lookback.transport.AddressCache;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills an envelope from the link, network and transport layers of a PDML packet, as Wireshark 1.x to 4.x name their fields. */
final class PdmlEnvelopeReader {
    static final Set<String> FIELDS = PdmlPacket.fieldNames("""
            num len caplen timestamp frame.number frame.time_epoch frame.len frame.cap_len frame.drop_count
            vlan.id gtp.teid
            ip.src ip.dst ip.id ip.ttl ip.dsfield.dscp ipv6.src ipv6.dst ipv6.hlim ipv6.tclass.dscp
            udp.srcport udp.dstport udp.checksum tcp.srcport tcp.dstport
            sctp.srcport sctp.dstport sctp.data_sid sctp.data_payload_proto_id
            exported_pdu.ipv4_src exported_pdu.ipv4_dst exported_pdu.ipv6_src exported_pdu.ipv6_dst
            exported_pdu.src_port exported_pdu.dst_port exported_pdu.port_type
            """);

    private final AddressCache addresses = new AddressCache();

    void enter(PdmlPacket pdml, Layer layer, Envelope packet) {
        switch (layer.name) {
            case "vlan" -> packet.vlan = (int) pdml.number(layer, "vlan.id");
            case "gtp" -> packet.teid = pdml.number(layer, "gtp.teid");
            case "ip", "ipv6" -> {
                boolean v4 = layer.name.equals("ip");
                packet.addresses(address(pdml, layer, layer.name + ".src"), address(pdml, layer, layer.name + ".dst"));
                packet.ipId = (int) Math.max(0, pdml.number(layer, "ip.id"));
                packet.hopLimit = (int) pdml.number(layer, v4 ? "ip.ttl" : "ipv6.hlim");
                packet.dscp = (int) pdml.number(layer, v4 ? "ip.dsfield.dscp" : "ipv6.tclass.dscp");
            }
            case "udp", "tcp", "sctp" -> {
                // Each further chunk of an SCTP packet is a layer of its own, without the ports.
                if (pdml.find(layer, layer.name + ".srcport") != null) {
                    packet.ports(
                            requireNonNull(Transport.named(layer.name)),
                            (int) pdml.number(layer, layer.name + ".srcport"),
                            (int) pdml.number(layer, layer.name + ".dstport"));
                }
            }
            case "exported_pdu" -> exported(pdml, layer, packet);
            default -> {}
        }
    }

    private void exported(PdmlPacket pdml, Layer layer, Envelope packet) {
        String version = pdml.find(layer, "exported_pdu.ipv4_src") != null ? "exported_pdu.ipv4" : "exported_pdu.ipv6";
        packet.addresses(address(pdml, layer, version + "_src"), address(pdml, layer, version + "_dst"));
        long type = pdml.number(layer, "exported_pdu.port_type");
        packet.ports(
                type == 1 ? Transport.SCTP : type == 2 ? Transport.TCP : type == 3 ? Transport.UDP : Transport.NONE,
                (int) pdml.number(layer, "exported_pdu.src_port"),
                (int) pdml.number(layer, "exported_pdu.dst_port"));
    }

    private @Nullable Address address(PdmlPacket pdml, Layer layer, String field) {
        Item item = pdml.find(layer, field);
        return item == null ? null : addresses.parse(item.show());
    }

    /** The packet's time from its epoch value, since the date text is in the exporter's zone and language; else -1. */
    static long time(PdmlPacket pdml) {
        Item stamp = pdml.find("timestamp");
        Item epoch = pdml.find("frame.time_epoch");
        long time = epoch == null ? -1 : TimeParser.parse(epoch.show());
        return time < 0 && stamp != null ? TimeParser.parse(stamp.hex()) : time;
    }
}
