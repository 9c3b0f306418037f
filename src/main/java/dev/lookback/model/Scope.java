package dev.lookback.model;

import dev.lookback.event.Field;
import dev.lookback.event.Spelling;
import dev.lookback.filter.Names;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.xml.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The words that a transition's filters and templates may use: its own names first, then the fields of its input. */
record Scope(Set<String> own, Vocabulary input, Catalog catalog) implements Names {

    Scope with(String name) {
        Set<String> more = new LinkedHashSet<>(own);
        more.add(name);
        return new Scope(more, input, catalog);
    }

    @Override
    public Field field(Text name) {
        if (own.contains(name.value())) {
            return Field.undeclared(name.value());
        }
        Field field = input.field(name);
        Protocol protocol = catalog.protocol(input.protocolName());
        if (catalog.field(field.name()) == null
                && (protocol != null || !name.value().contains("."))) {
            List<String> known = new ArrayList<>(own);
            known.addAll(protocol == null ? Set.of() : protocol.aliases().keySet());
            throw name.error("unknown variable or field '" + name.value() + "'", Spelling.suggest(name.value(), known));
        }
        return field;
    }

    @Override
    public Field parentField(Text name) {
        throw name.error("a model has no parent to refer to", "write the name without ${…}");
    }

    @Override
    public boolean isField(String word) {
        return own.contains(word) || input.isField(word);
    }

    @Override
    public boolean isProtocol(String word) {
        return false;
    }

    @Override
    public String parameter(Text name) {
        return input.parameter(name);
    }
}
