package dev.lookback.generate;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pcap4j.packet.EthernetPacket;
import org.pcap4j.packet.IpV4Packet;
import org.pcap4j.packet.IpV4Rfc791Tos;
import org.pcap4j.packet.Packet;
import org.pcap4j.packet.SctpPacket;
import org.pcap4j.packet.TcpPacket;
import org.pcap4j.packet.UdpPacket;
import org.pcap4j.packet.UnknownPacket;
import org.pcap4j.packet.UnknownSctpChunk;
import org.pcap4j.packet.namednumber.EtherType;
import org.pcap4j.packet.namednumber.IpNumber;
import org.pcap4j.packet.namednumber.IpVersion;
import org.pcap4j.packet.namednumber.SctpChunkType;
import org.pcap4j.packet.namednumber.SctpPort;
import org.pcap4j.packet.namednumber.TcpPort;
import org.pcap4j.packet.namednumber.UdpPort;
import org.pcap4j.util.MacAddress;

/** Puts payloads into Ethernet frames with pcap4j, and keeps the sequence numbers of connections and associations. */
final class PacketBuilder {
    private static final int STREAMS = 16;

    /** One direction of a connection or association. */
    private static final class Direction {
        final int tag;
        final short[] streamSequences = new short[STREAMS];
        int sequence;

        Direction(Random random) {
            tag = random.nextInt() | 0x10000;
            sequence = random.nextInt();
        }
    }

    private final Map<SocketPair, Direction> directions = new HashMap<>();
    private final Random random;
    private short ipId;

    PacketBuilder(long seed) {
        random = new Random(seed);
    }

    /** The frames that carry a payload. The last holds it; any before that set up the connection. */
    List<byte[]> frames(SocketPair hop, byte[] payload) {
        if (hop.transport() == Transport.UDP) {
            return List.of(udp(hop, payload));
        }
        SocketPair flow = hop.onStream(0);
        List<byte[]> frames = new ArrayList<>();
        if (!directions.containsKey(flow)) {
            directions.put(flow, new Direction(random));
            directions.put(flow.back(), new Direction(random));
            frames.addAll(hop.transport() == Transport.TCP ? connect(flow) : associate(flow));
        }
        frames.add(hop.transport() == Transport.TCP ? tcp(flow, false, true, payload) : data(hop, payload));
        return frames;
    }

    private Direction direction(SocketPair hop) {
        return requireNonNull(directions.get(hop.onStream(0)));
    }

    private byte[] udp(SocketPair hop, byte[] payload) {
        UdpPacket.Builder datagram = new UdpPacket.Builder()
                .srcPort(UdpPort.getInstance((short) hop.fromPort()))
                .dstPort(UdpPort.getInstance((short) hop.toPort()))
                .srcAddr(address(hop.from()))
                .dstAddr(address(hop.to()))
                .correctChecksumAtBuild(true)
                .correctLengthAtBuild(true);
        return frame(hop, IpNumber.UDP, datagram.payloadBuilder(raw(payload)));
    }

    private static Packet.Builder raw(byte[] payload) {
        return new UnknownPacket.Builder().rawData(payload);
    }

    private List<byte[]> connect(SocketPair hop) {
        byte[] none = {};
        return List.of(tcp(hop, true, false, none), tcp(hop.back(), true, true, none), tcp(hop, false, true, none));
    }

    private byte[] tcp(SocketPair hop, boolean syn, boolean ack, byte[] payload) {
        TcpPacket.Builder segment = new TcpPacket.Builder()
                .srcPort(TcpPort.getInstance((short) hop.fromPort()))
                .dstPort(TcpPort.getInstance((short) hop.toPort()))
                .srcAddr(address(hop.from()))
                .dstAddr(address(hop.to()))
                .sequenceNumber(direction(hop).sequence)
                .acknowledgmentNumber(ack ? direction(hop.back()).sequence : 0)
                .syn(syn)
                .ack(ack)
                .psh(payload.length > 0)
                .window((short) 65535)
                .correctChecksumAtBuild(true)
                .correctLengthAtBuild(true);
        direction(hop).sequence += syn ? 1 : payload.length;
        return frame(hop, IpNumber.TCP, payload.length == 0 ? segment : segment.payloadBuilder(raw(payload)));
    }

    private List<byte[]> associate(SocketPair hop) {
        byte[] cookie = ByteBuffer.allocate(8).putLong(random.nextLong()).array();
        // The state cookie is parameter 7, and has 12 bytes with its header.
        byte[] parameter =
                ByteBuffer.allocate(12).putInt(7 << 16 | 12).put(cookie).array();
        SocketPair back = hop.back();
        return List.of(
                sctp(hop, 0, SctpChunkType.INIT, 0, initiation(hop, new byte[0])),
                sctp(back, direction(back).tag, SctpChunkType.INIT_ACK, 0, initiation(back, parameter)),
                sctp(hop, direction(hop).tag, SctpChunkType.COOKIE_ECHO, 0, cookie),
                sctp(back, direction(back).tag, SctpChunkType.COOKIE_ACK, 0, new byte[0]));
    }

    private byte[] initiation(SocketPair hop, byte[] parameters) {
        return ByteBuffer.allocate(16 + parameters.length)
                .putInt(direction(hop.back()).tag)
                .putInt(1 << 20)
                .putShort((short) STREAMS)
                .putShort((short) STREAMS)
                .putInt(direction(hop).sequence)
                .put(parameters)
                .array();
    }

    private byte[] data(SocketPair hop, byte[] payload) {
        Direction direction = direction(hop);
        ByteBuffer chunk = ByteBuffer.allocate(12 + payload.length)
                .putInt(direction.sequence++)
                .putShort((short) hop.stream())
                .putShort(direction.streamSequences[hop.stream()]++)
                .putInt(hop.payloadId())
                .put(payload);
        return sctp(hop, direction.tag, SctpChunkType.DATA, 3, chunk.array());
    }

    private byte[] sctp(SocketPair hop, int tag, SctpChunkType type, int flags, byte[] value) {
        UnknownSctpChunk chunk = new UnknownSctpChunk.Builder()
                .type(type)
                .flags((byte) flags)
                .value(value)
                .correctLengthAtBuild(true)
                .paddingAtBuild(true)
                .build();
        SctpPacket.Builder packet = new SctpPacket.Builder()
                .srcPort(SctpPort.getInstance((short) hop.fromPort()))
                .dstPort(SctpPort.getInstance((short) hop.toPort()))
                .verificationTag(tag)
                .chunks(List.of(chunk));
        return frame(hop, IpNumber.SCTP, packet.correctChecksumAtBuild(true));
    }

    private byte[] frame(SocketPair hop, IpNumber protocol, Packet.Builder payload) {
        IpV4Packet.Builder ip = new IpV4Packet.Builder()
                .version(IpVersion.IPV4)
                .tos(IpV4Rfc791Tos.newInstance((byte) 0))
                .identification(++ipId)
                .ttl((byte) 64)
                .protocol(protocol)
                .srcAddr(address(hop.from()))
                .dstAddr(address(hop.to()))
                .correctChecksumAtBuild(true)
                .correctLengthAtBuild(true)
                .payloadBuilder(payload);
        return new EthernetPacket.Builder()
                .srcAddr(mac(hop.from()))
                .dstAddr(mac(hop.to()))
                .type(EtherType.IPV4)
                .paddingAtBuild(true)
                .payloadBuilder(ip)
                .build()
                .getRawData();
    }

    /** A locally administered address that holds the IP address. */
    private static MacAddress mac(String address) {
        byte[] ip = Address.parse(address).toBytes();
        return MacAddress.getByAddress(new byte[] {2, 0, ip[0], ip[1], ip[2], ip[3]});
    }

    private static Inet4Address address(String text) {
        try {
            return (Inet4Address) InetAddress.getByAddress(Address.parse(text).toBytes());
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(text + " is no IPv4 address", e);
        }
    }
}
