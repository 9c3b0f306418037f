package dev.lookback.input;

import dev.lookback.input.capture.PacketReader;
import java.io.IOException;
import java.io.InputStream;

/** A network interface that is being captured. It has packets, but no bytes of a file. */
public record InterfaceInput(String name, PacketReader packets) implements TraceInput {
    @Override
    public InputStream open() throws IOException {
        throw new IOException("an interface is not a file");
    }

    @Override
    public boolean isRepeatable() {
        return false;
    }
}
