package dev.lookback.protocol;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field;
import dev.lookback.support.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names of a protocol's messages. A message is named by the first table whose fields it has.
 *
 * @param all every name and class, in the order declared
 */
public record MessageNames(String protocol, List<Table> tables, long repeatWindow, Set<String> all) {
    public MessageNames(String protocol, List<Table> tables, long repeatWindow) {
        this(protocol, tables, repeatWindow, tables.isEmpty() ? Set.of(protocol) : namesIn(tables));
    }

    /**
     * Maps the values of some fields to names.
     *
     * @param classes what every message named by this table also is
     * @param numbered whether the value is a name too, and is shown before the name, as in "200 OK"
     * @param otherwise what to put before the values to name a message that no row names
     */
    public record Table(List<Field> by, List<String> classes, boolean numbered, String otherwise, List<Row> rows) {}

    /**
     * A name or a class.
     *
     * @param names the name, then the classes that go with it
     * @param values for each field a value, a range {@code 200..299} or {@code *}
     */
    public record Row(boolean isClass, List<String> names, List<String> values) {
        boolean matches(List<String> actual) {
            for (int i = 0; i < values.size(); i++) {
                if (!matches(values.get(i), actual.get(i))) {
                    return false;
                }
            }
            return true;
        }

        private static boolean matches(String pattern, String actual) {
            int dots = pattern.indexOf("..");
            if (dots < 0) {
                return pattern.equals("*") || pattern.equals(actual);
            }
            int number = Numbers.natural(actual);
            return number >= Numbers.natural(pattern.substring(0, dots))
                    && number <= Numbers.natural(pattern.substring(dots + 2));
        }
    }

    /** The type of a message that has these values for a table's fields. */
    public MessageType typeOf(Table table, List<String> values) {
        Set<String> names = new LinkedHashSet<>();
        for (Row row : table.rows()) {
            if (!row.isClass() && names.isEmpty() && row.matches(values)) {
                names.addAll(row.names());
            }
        }
        boolean listed = !names.isEmpty();
        String name = listed ? names.iterator().next() : table.otherwise() + String.join("-", values);
        names.add(name);
        for (Row row : table.rows()) {
            if (row.isClass() && row.matches(values)) {
                names.addAll(row.names());
            }
        }
        names.addAll(table.classes());
        if (table.numbered()) {
            names.add(values.get(0));
        }
        String label = listed && table.numbered() ? values.get(0) + " " + name.replace('-', ' ') : name;
        return new MessageType(protocol, List.copyOf(names), label, repeatWindow);
    }

    /** What a message is called that a rule names by its numbers, such as {@code Type-85}, because it once had no name. */
    public String currentName(String name) {
        for (Table table : tables) {
            if (!table.numbered() && !table.otherwise().isEmpty() && name.startsWith(table.otherwise())) {
                List<String> values =
                        List.of(name.substring(table.otherwise().length()).split("-", -1));
                if (table.rows().stream()
                        .anyMatch(row -> !row.isClass() && row.values().equals(values))) {
                    return typeOf(table, values).name();
                }
            }
        }
        return name;
    }

    /** The type of a message that no table names. */
    public MessageType unnamed() {
        return new MessageType(protocol, List.of(protocol), protocol, repeatWindow);
    }

    /** The type of a message that a log calls by this name. */
    public MessageType typeOf(String name) {
        for (Table table : tables) {
            List<String> values = valuesOf(table, name);
            if (values != null) {
                return typeOf(table, values);
            }
        }
        return new MessageType(protocol, List.of(name), name, repeatWindow);
    }

    /** The field values that a name stands for; empty if it is not the name of exactly one message. */
    public Map<Field, String> valuesOf(String name) {
        Map<Field, String> fields = new LinkedHashMap<>();
        for (int t = 0; t < tables.size() && fields.isEmpty(); t++) {
            List<String> values = valuesOf(tables.get(t), name);
            for (int i = 0; values != null && i < values.size(); i++) {
                if (!values.get(i).equals("*")) {
                    fields.put(tables.get(t).by().get(i), values.get(i));
                }
            }
        }
        return fields;
    }

    private static @Nullable List<String> valuesOf(Table table, String name) {
        for (Row row : table.rows()) {
            if (!row.isClass()
                    && row.names().contains(name)
                    && (row.names().get(0).equals(name) || isOnlyUse(table, name))) {
                return row.values();
            }
        }
        return table.numbered() && Numbers.natural(name) >= 0 ? List.of(name) : null;
    }

    /** A class with only one member is another name for that message. */
    private static boolean isOnlyUse(Table table, String name) {
        return table.rows().stream().filter(row -> row.names().contains(name)).count() == 1;
    }

    private static Set<String> namesIn(List<Table> tables) {
        Set<String> all = new LinkedHashSet<>();
        for (Table table : tables) {
            table.rows().forEach(row -> all.addAll(row.names()));
            all.addAll(table.classes());
        }
        return Collections.unmodifiableSet(all);
    }

    /** Whether a message can have this name. */
    public boolean knows(String name) {
        if (all.contains(name)) {
            return true;
        }
        for (Table table : tables) {

            if ((table.numbered() || !table.otherwise().isEmpty())
                    && name.startsWith(table.otherwise())
                    && isNumbers(name.substring(table.otherwise().length()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is digits, or runs of them with hyphens between. */
    private static boolean isNumbers(String text) {
        for (String run : text.split("-", -1)) {
            if (!Numbers.areDigits(run, 0, run.length(), 10)) {
                return false;
            }
        }
        return true;
    }
}
