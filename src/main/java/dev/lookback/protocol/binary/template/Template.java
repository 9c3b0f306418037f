package dev.lookback.protocol.binary.template;

import dev.lookback.event.MessageType;
import dev.lookback.protocol.spi.Dissector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that decoding finds in the messages of one structure.
 *
 * @param values the steps that give the fields
 * @param review the steps that give the fields that depend on the message's type
 * @param reviewedAs that type; null if the message was not reviewed
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Template(
        Guard guard,
        Outcome outcome,
        Extraction[] values,
        Extraction[] review,
        @Nullable MessageType reviewedAs) {
    /**
     * What the dissector was given besides the bytes, and what it answered.
     *
     * @param length of the payload
     * @param taken how many of its bytes are the message
     * @param enclosed with their places counted from the start of the message
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Outcome(
            int length,
            String variant,
            long[] told,
            int taken,
            Dissector.Result result,
            Dissector.Ciphering ciphering,
            List<Dissector.Enclosed> enclosed) {}

    int heldBytes() {
        return 256 + guard.heldBytes() + 64 * (values.length + review.length);
    }
}
