package dev.lookback.stream;

import dev.lookback.support.Bytes;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Makes 64-bit digests of bytes from two checksums that processors compute in hardware. It serves one thread. */
public final class PayloadDigester {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    public long of(byte[] bytes, int from, int to) {
        first.reset();
        first.update(bytes, from, to - from);
        second.reset();
        second.update(bytes, from, to - from);
        return Bytes.mix(to - from, first.getValue() << 32 | second.getValue());
    }
}
