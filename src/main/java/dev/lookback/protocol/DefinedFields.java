package dev.lookback.protocol;

import dev.lookback.event.value.Field;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.xml.SourceText;
import java.util.function.Function;
import java.util.function.Predicate;

/** Resolves the names in a filter that is part of a definition. It may read only that definition's fields. */
record DefinedFields(Function<SourceText, Field> lookUp, Predicate<String> isDeclared) implements NameResolver {
    @Override
    public Field field(SourceText name) {
        return lookUp.apply(name);
    }

    @Override
    public Field parentField(SourceText name) {
        throw name.error("there is no parent here", "remove ${ and }");
    }

    @Override
    public boolean isField(String word) {
        return isDeclared.test(word);
    }

    @Override
    public boolean isProtocol(String word) {
        return false;
    }

    @Override
    public String parameter(SourceText name) {
        throw name.error("there are no parameters here", "write the value itself");
    }
}
