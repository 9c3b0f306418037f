package dev.lookback.testing;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/** Writes a capture of frames that are given in hexadecimal, one second apart. What follows a | was not captured. */
public final class HexCapture {
    private HexCapture() {}

    public static Path of(int linkType, String... frames) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16);
        file.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(65535).putInt(linkType);
        for (int i = 0; i < frames.length; i++) {
            String hex = frames[i].replace(" ", "");
            byte[] bytes = HexFormat.of().parseHex(hex.replace("|", ""));
            int captured = hex.contains("|") ? hex.indexOf('|') / 2 : bytes.length;
            file.putInt(1_750_000_000 + i).putInt(0).putInt(captured).putInt(bytes.length);
            file.put(bytes, 0, captured);
        }
        return Scratch.file("frames.pcap", Arrays.copyOf(file.array(), file.position()));
    }
}
