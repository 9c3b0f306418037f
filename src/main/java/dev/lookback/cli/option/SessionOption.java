package dev.lookback.cli.option;

import dev.lookback.support.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --session}. */
public final class SessionOption {
    @Option(
            names = "--session",
            paramLabel = "ID",
            description = "Show only the sessions with this identifier: an IMSI, a number, a Call-ID, an address.")
    @Nullable
    String id;

    /** Empty if the option is not given. */
    public String id() {
        if (id != null && id.isBlank()) {
            throw new BadInputException("--session takes an identifier; 'lookback sessions' lists them");
        }
        return id == null ? "" : id.strip();
    }
}
