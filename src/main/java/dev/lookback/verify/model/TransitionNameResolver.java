package dev.lookback.verify.model;

import dev.lookback.event.value.Field;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Resolves the names in a transition's filters and templates: variables first, then the fields of its input. */
record TransitionNameResolver(Set<String> own, ProtocolNameResolver input, ProtocolCatalog catalog)
        implements NameResolver {

    TransitionNameResolver with(String name) {
        Set<String> more = new LinkedHashSet<>(own);
        more.add(name);
        return new TransitionNameResolver(more, input, catalog);
    }

    @Override
    public Field field(SourceText name) {
        if (own.contains(name.value())) {
            return Field.undeclared(name.value());
        }
        Field field = input.field(name);
        Protocol protocol = catalog.protocol(input.protocolName());
        if (catalog.field(field.name()) == null
                && (protocol != null || !name.value().contains("."))) {
            List<String> known = new ArrayList<>(own);
            known.addAll(protocol == null ? Set.of() : protocol.aliases().keySet());
            throw name.error(
                    "unknown variable or field '" + name.value() + "'", NameSuggester.suggest(name.value(), known));
        }
        return field;
    }

    @Override
    public Field parentField(SourceText name) {
        throw name.error("a model has no parent to refer to", "write the name without ${…}");
    }

    @Override
    public boolean isField(String word) {
        return own.contains(word) || input.isField(word);
    }

    @Override
    public String parameter(SourceText name) {
        return input.parameter(name);
    }
}
