package dev.lookback.protocol;

import dev.lookback.event.address.PointCode;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.Problem;
import dev.lookback.xml.SourceText;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves the names of fields, messages and parameters in filters and patterns about one protocol. */
public final class ProtocolNameResolver implements NameResolver {
    /** A bare layer name, such as {@code tcp}, tests whether that layer carried the message. */
    private static final Map<String, BuiltinField> LAYERS = Map.of(
            "ip", BuiltinField.IP_ADDR,
            "ipv6", BuiltinField.IPV6_ADDR,
            "udp", BuiltinField.UDP_PORT,
            "tcp", BuiltinField.TCP_PORT,
            "sctp", BuiltinField.SCTP_PORT,
            "vlan", BuiltinField.VLAN);

    private static final String NAME = "[\\p{L}\\w@][\\p{L}\\w.:/@-]*";

    private final ProtocolCatalog catalog;
    private final String protocolName;
    private final @Nullable Protocol protocol;
    private final Function<SourceText, String> parameters;
    private final ReferencedNames referenced;
    private final @Nullable ProtocolNameResolver parent;
    private Function<String, List<Integer>> pointCodesOfNode = name -> List.of();
    private final Set<String> sharers = new LinkedHashSet<>();
    private @Nullable Protocol preferred;

    /** An empty {@code protocolName} means any protocol. Each field that is resolved is added to {@code referenced}. */
    public ProtocolNameResolver(
            ProtocolCatalog catalog,
            String protocolName,
            Function<SourceText, String> parameters,
            ReferencedNames referenced,
            @Nullable ProtocolNameResolver parent) {
        this.catalog = catalog;
        this.protocolName = protocolName;
        this.protocol = catalog.protocol(protocolName);
        this.parameters = parameters;
        this.referenced = referenced;
        this.parent = parent;
    }

    private Collection<Protocol> inScope() {
        return protocol != null ? List.of(protocol) : protocolName.isEmpty() ? catalog.protocols() : List.of();
    }

    /** The protocols that have one of the aliases resolved so far, where it is not the same field in all of them. */
    public List<String> protocolsOfSharedAliases() {
        return List.copyOf(sharers);
    }

    /** The same names, but an alias that this protocol has is its own. */
    public ProtocolNameResolver preferring(String name) {
        ProtocolNameResolver copy = new ProtocolNameResolver(catalog, protocolName, parameters, referenced, parent);
        copy.preferred = catalog.protocol(name);
        return copy.withNodes(pointCodesOfNode);
    }

    /** Whether an alias means different fields in the protocols in scope, which are then noted. */
    private boolean noteIfShared(String alias) {
        List<Protocol> owners = inScope().stream()
                .filter(one -> one.aliases().containsKey(alias))
                .toList();
        boolean shared =
                owners.stream().map(one -> one.aliases().get(alias)).distinct().count() > 1;
        if (shared) {
            owners.forEach(one -> sharers.add(one.name()));
        }
        return shared;
    }

    private @Nullable Field known(String name) {
        if (preferred != null && preferred.aliases().containsKey(name)) {
            return preferred.field(name);
        }
        for (Protocol candidate : inScope()) {
            Field field = candidate.field(name);
            if (field != null) {
                return field;
            }
        }
        // Bare words are mostly values, and looking for one among all fields would load every definition.
        boolean mayBeForeign = name.indexOf('.') > 0 && Character.isLetter(name.charAt(0)) && name.indexOf('/') < 0;
        return mayBeForeign || protocol == null ? catalog.field(name) : null;
    }

    @Override
    public Field field(SourceText name) {
        BuiltinField layer = LAYERS.get(name.value());
        Field field = layer != null ? layer.field() : known(name.value());
        if (field != null) {
            noteIfEnclosed(name, field);
            // No one field of a shared alias need occur in the trace.
            if (protocol != null || !noteIfShared(name.value())) {
                referenced.field(new ReferencedNames.FieldReference(name, field, protocolName, true, null));
            }
            return field;
        }
        Set<String> choices = new LinkedHashSet<>();
        for (Protocol candidate : inScope()) {
            choices.addAll(candidate.aliases().keySet());
            choices.addAll(candidate.fields().keySet());
        }
        Arrays.stream(BuiltinField.values())
                .forEach(builtin -> choices.add(builtin.field().name()));
        // No input can supply a msg field that lookback does not know.
        boolean impossible = name.value().startsWith("msg.") || !name.value().matches(NAME);
        if (impossible) {
            throw name.error("unknown field '" + name.value() + "'", NameSuggester.suggest(name.value(), choices));
        }
        Field undeclared = Field.undeclared(name.value());
        referenced.field(new ReferencedNames.FieldReference(
                name, undeclared, protocolName, false, NameSuggester.closest(name.value(), choices)));
        return undeclared;
    }

    private void noteIfEnclosed(SourceText name, Field field) {
        if (protocol == null
                || protocol.sessions().withCarrier()
                || protocol.fields().containsKey(field.name())
                || BuiltinField.named(field.name()) != null) {
            return;
        }
        for (Protocol inner : catalog.withCarried(protocol)) {
            if (inner.sessions().withCarrier() && inner.fields().containsKey(field.name())) {
                referenced.enclosedField(field, new ReferencedNames.EnclosedField(name, protocolName, inner.name()));
            }
        }
    }

    @Override
    public Field parentField(SourceText name) {
        return (parent != null ? parent : this).field(name);
    }

    @Override
    public boolean isField(String word) {
        return known(word) != null
                || word.startsWith("msg.")
                || (!protocolName.isEmpty() && word.startsWith(protocolName + "."));
    }

    @Override
    public boolean isProtocol(String word) {
        return !LAYERS.containsKey(word)
                && known(word) == null
                && (word.equals(protocolName) || catalog.protocol(word) != null);
    }

    @Override
    public @Nullable Field numberIn(Field text) {
        return text.type() == Field.Type.TEXT && protocol != null ? protocol.field(text.name() + ".number") : null;
    }

    @Override
    public void warn(Problem warning) {
        referenced.warn(warning);
    }

    @Override
    public String parameter(SourceText name) {
        return parameters.apply(name);
    }

    /** Lets the names of nodes stand for their point codes. */
    public ProtocolNameResolver withNodes(Function<String, List<Integer>> lookUp) {
        pointCodesOfNode = lookUp;
        return this;
    }

    @Override
    public List<Integer> pointCodes(String word) {
        List<Integer> codes = pointCodesOfNode.apply(word);
        return codes.isEmpty() ? PointCode.readings(word) : codes;
    }

    /** Checks the name of a message. Any name will do for a protocol that has no definition. */
    public String message(SourceText name) {
        if (protocol != null && !protocol.naming().knows(name.value())) {
            throw name.error(
                    "unknown " + protocolName + " message '" + name.value() + "'",
                    NameSuggester.suggest(name.value(), protocol.naming().all()));
        }
        return protocol == null ? name.value() : protocol.naming().currentName(name.value());
    }

    /** Whether the protocol's definition has a message or class of this name. */
    public boolean isMessage(String name) {
        return protocol != null && protocol.naming().knows(name);
    }

    /** The protocol whose fields <code>${…}</code> reads. */
    public String parentProtocolName() {
        return (parent != null ? parent : this).protocolName;
    }

    public String protocolName() {
        return protocolName;
    }
}
