package dev.lookback.input.json;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.Protocol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the message or field of a definition that a log spells in its own way, such as "200 OK" or "call_id". */
final class Spellings {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{3})\\s.*");

    private final Protocol protocol;
    private final Set<String> exactNames;

    /** By their loose forms. A form that several share maps to all of them, and then stands for none. */
    private final Map<String, Set<String>> names = new HashMap<>();

    private final Map<String, Set<Field>> fields = new HashMap<>();

    Spellings(Protocol protocol) {
        this.protocol = protocol;
        this.exactNames = protocol.naming().all();
        for (String name : exactNames) {
            names.computeIfAbsent(loose(name), same -> new HashSet<>()).add(name);
        }
        protocol.aliases().forEach(this::add);
        protocol.fields().forEach(this::add);
        // A field's name without its protocol counts only where no alias has taken that form.
        Set<String> taken = Set.copyOf(fields.keySet());
        protocol.fields().forEach((name, field) -> {
            String bare = name.substring(name.indexOf('.') + 1);
            if (!taken.contains(loose(bare))) {
                add(bare, field);
            }
        });
    }

    private void add(String name, Field field) {
        fields.computeIfAbsent(loose(name), same -> new HashSet<>()).add(field);
    }

    /** In lower case, without hyphens, underscores and spaces. */
    private static String loose(String name) {
        StringBuilder loose = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if ("-_ ".indexOf(name.charAt(i)) < 0) {
                loose.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return loose.toString();
    }

    /** The definition's name for a message; the given one if it has none. */
    String name(String given) {
        if (given.isEmpty() || exactNames.contains(given)) {
            return given;
        }
        Matcher numbered = NUMBERED.matcher(given);
        if (numbered.matches() && protocol.naming().knows(numbered.group(1))) {
            return protocol.naming().typeOf(numbered.group(1)).name();
        }
        Set<String> alike = names.getOrDefault(loose(given), Set.of());
        return alike.size() == 1 ? alike.iterator().next() : given;
    }

    /** The one declared field that is spelled nearly so. */
    @Nullable
    Field field(String given) {
        Set<Field> alike = fields.getOrDefault(loose(given), Set.of());
        return alike.size() == 1 ? alike.iterator().next() : null;
    }
}
