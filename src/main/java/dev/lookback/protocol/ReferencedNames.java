package dev.lookback.protocol;

import dev.lookback.event.value.Field;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fields and protocols that some rules name, and where. Whether one that has no definition is a mistake depends
 * on the trace: PDML and JSON Lines can supply anything, and a capture only what lookback itself dissects.
 */
public final class ReferencedNames {
    private final Map<String, FieldReference> fields = new LinkedHashMap<>();
    private final Map<String, EnclosedField> enclosedFields = new LinkedHashMap<>();
    private final Map<String, SourceText> nodes = new LinkedHashMap<>();
    private final Map<String, SourceText> protocols = new LinkedHashMap<>();
    private final Map<String, Problem> warnings = new LinkedHashMap<>();
    private int timesWarned;

    /**
     * The first mention of a field.
     *
     * @param protocol the protocol of the message that it was asked of
     * @param lookalike for an undeclared field, the declared one that it may be a slip for
     */
    public record FieldReference(
            SourceText where,
            Field field,
            String protocol,
            boolean declared,
            @Nullable String lookalike) {}

    /** A field of an enclosed message, such as NAS, that is asked of its carrier. Only Wireshark's decoding has it there. */
    record EnclosedField(SourceText where, String carrier, String owner) {}

    void enclosedField(Field field, EnclosedField mention) {
        enclosedFields.putIfAbsent(field.name(), mention);
    }

    public Set<String> enclosedFieldNames() {
        return Collections.unmodifiableSet(enclosedFields.keySet());
    }

    void field(FieldReference mention) {
        fields.putIfAbsent(mention.field().name(), mention);
    }

    /** How often {@link #warn} has been called. */
    public int timesWarned() {
        return timesWarned;
    }

    public void warn(Problem warning) {
        timesWarned++;
        warnings.putIfAbsent(warning.location() + ": " + warning.message() + "; " + warning.suggestion(), warning);
    }

    /** The uses of fields that are legal but likely to mislead. */
    public Collection<Problem> warnings() {
        return Collections.unmodifiableCollection(warnings.values());
    }

    /** The same, each as one line with its place and its cure. */
    public List<String> warningLines() {
        return List.copyOf(warnings.keySet());
    }

    public void protocol(SourceText name) {
        protocols.putIfAbsent(name.value(), name);
    }

    /** Notes a name or address that a message is to be from or to. */
    public void node(SourceText name) {
        nodes.putIfAbsent(name.value(), name);
    }

    public Collection<SourceText> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public void addAll(ReferencedNames other) {
        other.nodes.forEach(nodes::putIfAbsent);
        other.warnings.forEach(warnings::putIfAbsent);
        other.fields.forEach(fields::putIfAbsent);
        other.enclosedFields.forEach(enclosedFields::putIfAbsent);
        other.protocols.forEach(protocols::putIfAbsent);
    }

    public Collection<FieldReference> fields() {
        return Collections.unmodifiableCollection(fields.values());
    }

    public Collection<SourceText> protocols() {
        return Collections.unmodifiableCollection(protocols.values());
    }

    public Set<String> protocolNames() {
        return Collections.unmodifiableSet(protocols.keySet());
    }

    /** The mistakes that these mentions are when the trace is a capture. */
    public List<Problem> beyondDissectors(ProtocolCatalog catalog) {
        ProblemCollector problems = new ProblemCollector();
        protocols.forEach((name, where) -> problems.attempt(() -> {
            if (catalog.protocol(name) == null) {
                throw where.error(
                        "lookback has no dissector for the protocol '" + name + "'",
                        "For any protocol that Wireshark knows, add --tshark or give PDML." + slipHint(name, catalog));
            }
        }));
        for (FieldReference mention : fields.values()) {
            if (!mention.declared() && (mention.protocol().isEmpty() || catalog.protocol(mention.protocol()) != null)) {
                problems.attempt(() -> {
                    throw unknown(
                            mention,
                            "For a field that only Wireshark has, add --tshark or give PDML; or declare it with --protocol-defs.");
                });
            }
        }
        enclosedFields.forEach((name, mention) -> problems.attempt(() -> {
            throw mention.where()
                    .error(
                            "in a capture, '" + name + "' is a field of " + mention.owner() + " messages, and not of "
                                    + mention.carrier(),
                            "Write protocol=\"" + mention.owner() + "\" in this pattern, or add --tshark.");
        }));
        return problems.all();
    }

    /**
     * A sentence to add if an unknown protocol's name looks like a slip; else empty. Real protocols have names much like
     * the defined ones (http2 and mtp2, gtp and gtpv2), so in a short name only doubled or swapped letters count.
     */
    public static String slipHint(String name, ProtocolCatalog catalog) {
        String closest = NameSuggester.closest(name, catalog.names());
        return closest != null
                        && (letters(closest).equals(letters(name)) || (name.length() > 5 && !name.matches(".*\\d.*")))
                ? " Or did you mean '" + closest + "'?"
                : "";
    }

    private static Set<Integer> letters(String name) {
        return name.toLowerCase(Locale.ROOT).chars().boxed().collect(Collectors.toSet());
    }

    public static ProblemException unknown(FieldReference mention, String advice) {
        return mention.where()
                .error("unknown field '" + mention.field().name() + "'", (guess(mention.lookalike()) + advice).strip());
    }

    private static String guess(@Nullable String closest) {
        return closest == null ? "" : "did you mean '" + closest + "'? ";
    }
}
