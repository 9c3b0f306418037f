package dev.lookback.protocol.http.api;

import dev.lookback.filter.Regex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the value of a JSON member must be, wherever a member of that name stands. Of a list it is asked of each item.
 *
 * @param parent the name of the member that it must be in for the rule to apply; empty for any
 * @param described the pattern in words
 * @param requires the members that an object must have
 */
public record MemberRule(
        String parent,
        Type type,
        Items items,
        @Nullable Regex pattern,
        String described,
        long least,
        long most,
        List<String> requires) {

    /** The types of JSON values. */
    public enum Type {
        STRING,
        INTEGER,
        BOOLEAN,
        OBJECT,
        /** Any value, inside which no rule applies. */
        ANY
    }

    /** Whether the member is a list. */
    public enum Items {
        /** One value, and no list. */
        NONE,
        /** A list, which may be empty. */
        ANY,
        /** A list of at least one item. */
        SOME,
        /** An object of at least one member, whose values are the items. */
        MAP
    }
}
