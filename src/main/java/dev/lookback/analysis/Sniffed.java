package dev.lookback.analysis;

import dev.lookback.capture.PacketReader;
import java.io.IOException;
import java.io.InputStream;

/** A network interface that is being captured. It has packets, but no bytes of a file. */
record Sniffed(String name, PacketReader packets) implements Input {
    @Override
    public InputStream open() throws IOException {
        throw new IOException("an interface is not a file");
    }

    @Override
    public boolean isRepeatable() {
        return false;
    }
}
