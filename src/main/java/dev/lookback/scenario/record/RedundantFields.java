package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.scenario.record.RecordedMessage.Item;
import dev.lookback.verdict.MessageWithFields;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leaves out of a recording the fields that say nothing which other fields do not. */
final class RedundantFields {
    private RedundantFields() {}

    static void removeParts(Map<Field, List<Item>> fields) {
        fields.keySet()
                .removeAll(fields.keySet().stream()
                        .filter(field -> isPartOfAnother(field, fields))
                        .toList());
    }

    /** Whether a field only repeats part of a related field, as a URI's user does. */
    private static boolean isPartOfAnother(Field field, Map<Field, List<Item>> fields) {
        String own = onlyConstant(requireNonNull(fields.get(field)));
        String name = field.name().toLowerCase(Locale.ROOT);
        String family = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (own == null || field.type() != Field.Type.TEXT || !family.contains(".")) {
            return false;
        }
        return fields.entrySet().stream()
                .filter(other -> other.getKey().name().toLowerCase(Locale.ROOT).startsWith(family))
                .map(other -> onlyConstant(other.getValue()))
                .anyMatch(whole -> whole != null && whole.length() > own.length() && whole.contains(own));
    }

    private static @Nullable String onlyConstant(List<Item> items) {
        return items.size() == 1 && !items.get(0).correlated() ? items.get(0).text() : null;
    }

    /** Removes each field that, throughout a session, only collects the values of several others, as SIP's tag does. */
    static void removeCollections(List<MessageWithFields> session, List<RecordedMessage> recorded) {
        Set<Field> collecting = new HashSet<>();
        Set<Field> independent = new HashSet<>();
        for (int i = 0; i < session.size(); i++) {
            Map<String, List<Value>> values = session.get(i).fields();
            Set<Field> kept = recorded.get(i).fields().keySet();
            for (Field field : kept) {
                List<Value> own = values.getOrDefault(field.name(), List.of());
                Set<Value> others = new HashSet<>();
                if (field.many() && field.type() == Field.Type.TEXT) {
                    kept.stream()
                            .filter(other -> !other.many())
                            .forEach(other -> others.addAll(values.getOrDefault(other.name(), List.of())));
                }
                if (!others.containsAll(own)) {
                    independent.add(field);
                } else if (Set.copyOf(own).size() > 1) {
                    collecting.add(field);
                }
            }
        }
        collecting.removeAll(independent);
        recorded.forEach(message -> message.fields().keySet().removeAll(collecting));
    }
}
