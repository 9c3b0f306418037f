package dev.lookback.testing;

import static dev.lookback.testing.Wire.*;

import dev.lookback.testing.Capture.Captured;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;

/** Writes a big-endian pcapng file, block by block. */
public final class Pcapng {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    /** A section with one interface and all the packets of a capture. */
    public static Pcapng of(Capture capture) {
        Pcapng pcapng = new Pcapng().section().describe(capture.linkType());
        capture.packets().forEach(pcapng::packet);
        return pcapng;
    }

    public static byte[] option(int code, byte[] value) {
        return join(u16(code), u16(value.length), padded(value));
    }

    public static byte[] u64(long value) {
        return join(u32(value >>> 32), u32(value));
    }

    public Pcapng block(int type, byte[]... parts) {
        byte[] body = padded(join(parts));
        file.writeBytes(join(u32(type), u32(body.length + 12), body, u32(body.length + 12)));
        return this;
    }

    public Pcapng section() {
        return block(0x0a0d0d0a, hex("1a2b3c4d 0001 0000"), u64(-1));
    }

    /** Describes the section's next interface. */
    public Pcapng describe(int linkType, byte[]... options) {
        return block(1, u16(linkType), u16(0), u32(0), join(options));
    }

    /** A packet of the first interface, in microseconds. */
    public Pcapng packet(Captured packet, byte[]... options) {
        return packet(0, packet.time() / 1000, packet, options);
    }

    public Pcapng packet(int from, long units, Captured packet, byte[]... options) {
        byte[] lengths = join(u32(packet.bytes().length), u32(packet.wireLength()));
        return block(6, u32(from), u64(units), lengths, padded(packet.bytes()), join(options));
    }

    /** Statistics that give the first interface's drops so far. */
    public Pcapng dropped(long total) {
        return block(5, u32(0), u64(0), option(5, u64(total)));
    }

    public byte[] bytes() {
        return file.toByteArray();
    }

    public Path file() {
        return Scratch.file("trace.pcapng", bytes());
    }
}
