package dev.lookback.run;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.parse.PatternReader;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields and the filter of a listing. An alias that several protocols have means each message's own field. */
final class EventSelection {
    private record Reading(
            Map<String, Field> fields, @Nullable Condition condition) {}

    private final Reading general;
    private final Map<String, Reading> byProtocol = new HashMap<>();
    private @Nullable ProblemException firstProblem;

    /** The filter need not suit every protocol's field, as when one is text and another a number, but it must suit one. */
    EventSelection(ProtocolNameResolver names, List<String> fields, String where, FieldSlots slots) {
        general = read(names, fields, where, slots);
        for (String protocol : names.protocolsOfSharedAliases()) {
            byProtocol.put(protocol, read(names.preferring(protocol), fields, where, slots));
        }
        if (firstProblem != null
                && general.condition() == null
                && byProtocol.values().stream().allMatch(reading -> reading.condition() == null)) {
            throw firstProblem;
        }
    }

    private Reading read(ProtocolNameResolver names, List<String> fields, String where, FieldSlots slots) {
        Map<String, Field> chosen = new LinkedHashMap<>();
        fields.forEach(name -> chosen.put(name, names.field(SourceText.of("-e", name))));
        chosen.values().forEach(slots::want);
        SourceText text = SourceText.of("--where", where);
        try {
            Filter filter = where.isEmpty() ? Filter.any() : FilterParser.filter(text, names);
            PatternReader.refuseParent(filter, text, "only a step of an invariant has a parent");
            return new Reading(chosen, FilterCompiler.compile(filter, slots));
        } catch (ProblemException problem) {
            firstProblem = firstProblem != null ? firstProblem : problem;
            return new Reading(chosen, null);
        }
    }

    private Reading readingOf(Message message) {
        return byProtocol.getOrDefault(message.type().protocol(), general);
    }

    boolean passes(Message message) {
        Condition condition = readingOf(message).condition();
        return condition != null && condition.test(message, message) == Truth.TRUE;
    }

    /** The fields to show of a message, by the names that the user gave. */
    Map<String, Field> fieldsOf(Message message) {
        return readingOf(message).fields();
    }
}
