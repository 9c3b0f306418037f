"""Writes the captures that `lookback generate` does not make: media, and the floods of an outage or an attack.

    python3 captures.py KIND PACKETS > FILE.pcap

The same arguments give the same bytes. Checksums are left at zero, as on a host that offloads them.
"""
import itertools
import random
import struct
import sys

START = 1_700_000_000
FLOOD_RATE = 5000
TCP, UDP, SCTP = 6, 17, 132
SYN, ACK = 0x02, 0x10
SERVER = bytes([192, 0, 2, 1])
PROXY = bytes([192, 0, 2, 2])
MACS = bytes.fromhex("020000000001020000000002")


def client(number):
    return struct.pack(">I", 0x0A000001 + number)


def dotted(address):
    return ".".join(map(str, address))


def ipv4(source, destination, protocol, data, identification=0, fragment=0):
    header = struct.pack(">HBBHHHBBH", 0x0800, 0x45, 0, 20 + len(data), identification & 0xFFFF, fragment, 64, protocol, 0)
    return MACS + header + source + destination + data


def udp(source_port, destination_port, data):
    return struct.pack(">HHHH", source_port, destination_port, 8 + len(data), 0) + data


def tcp(source_port, destination_port, sequence, acknowledged, flags, data=b""):
    return struct.pack(">HHIIBBHHH", source_port, destination_port, sequence, acknowledged, 0x50, flags, 65535, 0, 0) + data


def sctp(tag, chunk_type, flags, value):
    return struct.pack(">HHIIBBH", 40000, 3868, tag, 0, chunk_type, flags, 4 + len(value)) + value


def sdp(address, port):
    host = dotted(address)
    return f"v=0\r\no=- 1 1 IN IP4 {host}\r\ns=-\r\nc=IN IP4 {host}\r\nt=0 0\r\nm=audio {port} RTP/AVP 0\r\na=rtpmap:0 PCMU/8000\r\n"


def sip(call, method, status="", body="", transport="UDP"):
    """A request of a call from PROXY to SERVER, or its response if there is a status."""
    in_dialog = method in ("ACK", "BYE")
    target = f"{dotted(SERVER)}:5060" if in_dialog else f"{5_550_000 + call}@example.net"
    first = f"SIP/2.0 {status}" if status else f"{method} sip:{target} SIP/2.0"
    to_tag = f";tag=b{call:08x}" if status or in_dialog else ""
    return (f"{first}\r\nVia: SIP/2.0/{transport} {dotted(PROXY)}:5060;branch=z9hG4bK{call:08x}{method}\r\n"
            + ("" if status else "Max-Forwards: 70\r\n")
            + f"From: <sip:user{call}@example.com>;tag=a{call:08x}\r\nTo: <sip:{5_550_000 + call}@example.net>{to_tag}\r\n"
            + f"Call-ID: {call * 2654435761 % 2**48:012x}@example.com\r\nCSeq: {2 if method == 'BYE' else 1} {method}\r\n"
            + (f"Contact: <sip:{dotted(SERVER if status else PROXY)}:5060>\r\nContent-Type: application/sdp\r\n" if body else "")
            + f"Content-Length: {len(body)}\r\n\r\n{body}").encode()


def signal(call, method, status="", body=""):
    ends = (SERVER, PROXY) if status else (PROXY, SERVER)
    return ipv4(*ends, UDP, udp(5060, 5060, sip(call, method, status, body)), call)


def media_port(call):
    return 10000 + 2 * (call % 25000)


def invite(call):
    return signal(call, "INVITE", body=sdp(client(call), media_port(call)))


def set_up(call):
    return [invite(call), signal(call, "INVITE", "200 OK", sdp(SERVER, media_port(call))), signal(call, "ACK")]


def hang_up(call):
    return [signal(call, "BYE"), signal(call, "BYE", "200 OK")]


def rtp(packets, calls=500):
    """G.711 in both directions of each call, every 20 ms. The signalling comes on top of the packets asked for."""
    chance = random.Random(1)
    streams = [(ends, media_port(call), chance.getrandbits(32), chance.getrandbits(16), chance.getrandbits(30))
               for call in range(calls) for ends in ((client(call), SERVER), (SERVER, client(call)))]
    voice = chance.randbytes(4096)

    def media():
        for turn in itertools.count():
            for ends, port, ssrc, sequence, timestamp in streams:
                header = struct.pack(">BBHII", 0x80, 0, (sequence + turn) & 0xFFFF, timestamp + 160 * turn, ssrc)
                at = (ssrc + 160 * turn) % 3900
                yield ipv4(*ends, UDP, udp(port, port, header + voice[at:at + 160]), turn)

    frames = itertools.chain(*map(set_up, range(calls)), itertools.islice(media(), packets), *map(hang_up, range(calls)))
    return frames, 50 * len(streams)


def unanswered_invites():
    """The server stops answering after ten calls."""
    for call in range(10):
        yield from set_up(call) + hang_up(call)
    yield from map(invite, itertools.count(10))


def sctp_inits():
    for n in itertools.count():
        yield ipv4(client(n), SERVER, SCTP, sctp(0, 1, 0, struct.pack(">IIHHI", n + 1, 65535, 10, 10, 7919 * n % 2**32)))


def gapped_connections():
    """Each connection has a SYN, and then a request that lies 500 bytes too far on."""
    for n in itertools.count():
        yield ipv4(client(n), SERVER, TCP, tcp(40000, 5060, n, 0, SYN))
        yield ipv4(client(n), SERVER, TCP, tcp(40000, 5060, n + 501, 1, ACK, sip(n, "OPTIONS", transport="TCP")))


def fragment_of(n):
    """In turn, the first and the last part of a datagram: its offset, whether more follows, and its bytes."""
    datagram = udp(5060, 5060, sip(n, "INVITE", body=sdp(client(n), media_port(n))))
    return (256, 0, datagram[256:]) if n % 2 else (0, 1, datagram[:256])


def ipv4_fragments():
    for n in itertools.count():
        offset, more, data = fragment_of(n)
        yield ipv4(client(n // 50_000), SERVER, UDP, data, n, more << 13 | offset // 8)


def ipv6_fragments():
    prefix = bytes.fromhex("20010db8") + bytes(8)
    for n in itertools.count():
        offset, more, data = fragment_of(n)
        header = struct.pack(">HIHBB", 0x86DD, 6 << 28, 8 + len(data), 44, 64) + prefix + client(n) + prefix + SERVER
        yield MACS + header + struct.pack(">BBHI", UDP, 0, offset | more, n) + data


def sctp_fragments():
    """Middle parts of Diameter messages, from 2,000 associations."""
    for n in itertools.count():
        yield ipv4(client(n % 2000), SERVER, SCTP, sctp(n % 2000 + 1, 0, 0, struct.pack(">IHHI", 2 * (n // 2000), 0, n // 2000, 46) + bytes(200)))


def syns():
    for n in itertools.count():
        yield ipv4(client(n), SERVER, TCP, tcp(1024 + n % 60000, 5060, 7919 * n % 2**32, 0, SYN))


def port_scan():
    """One host tries every port of others over UDP."""
    for n in itertools.count():
        yield ipv4(PROXY, client(n // 65535), UDP, udp(61000, 1 + n % 65535, b"\r\n\r\n"), n)


def udp_flows():
    """Each packet could be the first of an RTP stream."""
    for n in itertools.count():
        yield ipv4(client(n), SERVER, UDP, udp(media_port(n), media_port(n), struct.pack(">BBHII", 0x80, 0, n & 0xFFFF, n, n) + bytes(160)))


def gtpu_flows():
    """Each packet is the only one in its tunnel."""
    for n in itertools.count():
        inner = ipv4(client(n), bytes([198, 51, 100, 1]), UDP, udp(40000, 443, bytes(100)))[14:]
        yield ipv4(PROXY, SERVER, UDP, udp(2152, 2152, struct.pack(">BBHI", 0x30, 0xFF, len(inner), n + 1) + inner), n)


FLOODS = {flood.__name__.replace("_", "-"): flood for flood in (
    unanswered_invites, sctp_inits, gapped_connections, ipv4_fragments, ipv6_fragments, sctp_fragments, syns, port_scan, udp_flows, gtpu_flows)}


def write(frames, rate, out):
    out.write(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1))
    for number, frame in enumerate(frames):
        seconds, micros = divmod(number * 1_000_000 // rate, 1_000_000)
        out.write(struct.pack("<IIII", START + seconds, micros, len(frame), len(frame)) + frame)


def main(arguments):
    if len(arguments) != 2 or arguments[0] not in ("rtp", *FLOODS) or not arguments[1].isdecimal():
        sys.exit(f"{__doc__}\nThe kinds are rtp, {', '.join(FLOODS)}.")
    kind, packets = arguments[0], int(arguments[1])
    frames, rate = rtp(packets) if kind == "rtp" else (itertools.islice(FLOODS[kind](), packets), FLOOD_RATE)
    with open(sys.stdout.fileno(), "wb", buffering=1 << 20, closefd=False) as out:
        write(frames, rate, out)


if __name__ == "__main__":
    main(sys.argv[1:])
