package dev.lookback.generate;

import dev.lookback.protocol.ProtocolCatalog;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A message that is yet to be written, and can still have a fault planted in it. */
public sealed interface GeneratedMessage permits BinaryDraft, SbiDraft, SipDraft {
    /** The message's name, for the list of planted faults. */
    String name();

    byte[] encode(ProtocolCatalog catalog);

    /** Whether its sender must repeat it over UDP until it {@link #isAnsweredBy} something. */
    default boolean isRepeatedUntilAnswered() {
        return false;
    }

    default boolean isAnsweredBy(GeneratedMessage other) {
        return false;
    }

    /** Plants a fault of this kind. Returns null if the message has nothing that it applies to. */
    @Nullable
    Damage plant(FaultKind fault, ProtocolCatalog catalog, Random random);

    /**
     * What a fault did.
     *
     * @param subject the element, header or field that it hit
     * @param mandatory whether the message must have that, by its protocol's definition
     */
    record Damage(String subject, boolean mandatory) {}
}
