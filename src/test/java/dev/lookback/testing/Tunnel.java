package dev.lookback.testing;

import static dev.lookback.testing.Wire.*;

import java.util.Arrays;

/** The tunnels that an IP packet can be put in, between two hosts that send nothing else. */
public enum Tunnel {
    IP_IN_IP("count(ip.src) == 2"),
    IP_IN_IPV6("ipv6 && ip"),
    GRE("gre.key == 7"),
    ERSPAN_2("erspan.version == 1"),
    ERSPAN_3("erspan.version == 2"),
    VXLAN("vxlan.vni == 7"),
    GENEVE("geneve.vni == 7"),
    GTP_U("gtp.ext_hdr.pdu_ses_con.qos_flow_id == 9"),
    ESP_NULL("esp.spi == 7");

    /** A display filter that holds for its packets. */
    public final String filter;

    Tunnel(String filter) {
        this.filter = filter;
    }

    public byte[] wrap(byte[] ip) {
        return switch (this) {
            case IP_IN_IP -> outer(4, ip);
            case IP_IN_IPV6 -> ip("2001:db8:f::1", "2001:db8:f::2", 4, 0, ip);
            case GRE -> outer(47, hex("2000 0800 00000007"), ip);
            case ERSPAN_2 -> outer(47, hex("1000 88be 00000001 10000001 00000000"), ethernet(ip));
            case ERSPAN_3 -> outer(47, hex("1000 22eb 00000001 20000001 00000000 00000000"), ethernet(ip));
            case VXLAN -> outer(UDP, udp(50000, 4789, join(hex("08000000 00000700"), ethernet(ip))));
            case GENEVE -> outer(UDP, udp(50000, 6081, join(hex("00006558 00000700"), ethernet(ip))));
            case GTP_U ->
                outer(
                        UDP,
                        udp(2152, 2152, join(hex("34ff"), u16(ip.length + 8), hex("00000007 00000085 01100900"), ip)));
            case ESP_NULL -> {
                int padding = -(ip.length + 2) & 3;
                byte[] trailer = join(Arrays.copyOf(hex("010203"), padding), u8(padding), u8(4));
                yield outer(50, hex("00000007 00000001"), ip, trailer, hex("a5".repeat(12)));
            }
        };
    }

    private static byte[] outer(int protocol, byte[]... parts) {
        return ip("192.0.2.1", "192.0.2.2", protocol, 1, join(parts));
    }
}
