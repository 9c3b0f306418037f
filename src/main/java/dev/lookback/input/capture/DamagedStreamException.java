package dev.lookback.input.capture;

import java.io.IOException;

/** Compressed data is cut short or corrupt. What was read before is good. */
public final class DamagedStreamException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean corrupt;

    DamagedStreamException(String message, boolean corrupt, Throwable cause) {
        super(message, cause);
        this.corrupt = corrupt;
    }

    /** Whether more data follows that cannot be read. If not, the data only ends too early. */
    public boolean isCorrupt() {
        return corrupt;
    }
}
