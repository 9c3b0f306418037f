package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.connection.ConnectionRules;
import dev.lookback.protocol.recall.RecallRules;
import dev.lookback.protocol.sdp.negotiation.NegotiationRules;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A protocol definition.
 *
 * @param fields by name, in the order declared
 * @param aliases short names for fields
 * @param about the fields that name a third node, which a message is about
 * @param varying the names of the fields whose values change from one run of a test to the next
 * @param recorded whether {@code record} takes its messages without being asked to
 * @param procedures the {@code <procedures>} of the definition and then of its extensions, which are read when needed
 */
public record Protocol(
        String name,
        String title,
        RecognitionRules recognition,
        MessageEncoding encoding,
        Map<String, Field> fields,
        Map<String, Field> aliases,
        MessageNames naming,
        SessionRules sessions,
        List<Field> about,
        Repeat repeat,
        List<RecallRules> recalls,
        @Nullable NegotiationRules negotiation,
        ConnectionRules connections,
        Set<String> varying,
        boolean recorded,
        List<XmlElement> procedures) {

    /**
     * What makes a message a retransmission.
     *
     * @param window for how long, in nanoseconds; 0 if the protocol never retransmits
     * @param same the fields whose first values it repeats; if there are none, it repeats every byte
     * @param messages the only messages that are retransmitted; empty if all are
     */
    public record Repeat(long window, List<Field> same, Set<String> messages) {}

    /** Whether every name of a field or message in another definition means the same in this one. */
    boolean hasAllNamesOf(Protocol other) {
        return naming.all().containsAll(other.naming.all())
                && Stream.concat(other.fields.keySet().stream(), other.aliases.keySet().stream())
                        .allMatch(word -> isAlike(field(word), requireNonNull(other.field(word))));
    }

    private static boolean isAlike(@Nullable Field one, Field other) {
        return one != null && one.name().equals(other.name()) && one.type() == other.type();
    }

    /** The field with this name or alias. */
    public @Nullable Field field(String nameOrAlias) {
        Field field = declared(nameOrAlias);
        return field != null ? field : aliases.get(nameOrAlias);
    }

    /** The field with this full name. Wireshark 4.2 changed prefixes such as {@code nas_5gs.} to {@code nas-5gs.}. */
    public @Nullable Field declared(String fullName) {
        Field field = fields.get(fullName);
        field = field != null ? field : encoding.fieldOfFamily(fullName);
        return field != null || name.indexOf('-') < 0 || !fullName.startsWith(name + ".")
                ? field
                : fields.get(name.replace('-', '_') + fullName.substring(name.length()));
    }
}
