package dev.lookback.protocol.http.json;

import dev.lookback.protocol.http.api.MemberRule;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of members that mean something to the API or to a wanted field. A token finds its own without becoming a string. */
final class MemberNames {
    private static final int BUCKETS = 1024;

    /** A rule, with the names in it. */
    record Rule(MemberRule declared, @Nullable Name parent, List<Name> requires) {}

    static final class Name {
        final String text;
        final byte[] bytes;
        final int hash;
        final int number;
        final List<Rule> rules = new ArrayList<>(0);

        @Nullable
        Name nextInBucket;

        private Name(String text, int number) {
            this.text = text;
            this.bytes = Bytes.of(text);
            this.hash = Tokens.hash(bytes, 0, bytes.length);
            this.number = number;
        }
    }

    /** Stands for all other names. */
    final Name unknown = new Name("", 0);

    private final Map<String, Name> byText = new HashMap<>();
    private final @Nullable Name[] buckets = new Name[BUCKETS];

    /** The names that end in {@code *}, and so stand for all that start like them. */
    private final List<Name> families = new ArrayList<>();

    /** Adds the name if it is new. */
    Name of(String text) {
        Name name = byText.get(text);
        if (name == null) {
            name = new Name(text, byText.size() + 1);
            byText.put(text, name);
            name.nextInBucket = buckets[name.hash & (BUCKETS - 1)];
            buckets[name.hash & (BUCKETS - 1)] = name;
        }
        return name;
    }

    void addRule(String member, MemberRule rule) {
        Name parent = rule.parent().isEmpty() ? null : of(rule.parent());
        of(member)
                .rules
                .add(new Rule(
                        rule, parent, rule.requires().stream().map(this::of).toList()));
        if (member.endsWith("*")) {
            families.add(of(member));
        }
    }

    /** The family that a token's name belongs to, or {@link #unknown}. */
    Name familyOf(Tokens tokens, int token) {
        int from = tokens.from(token);
        for (int i = 0; i < families.size(); i++) {
            byte[] name = families.get(i).bytes;
            int length = name.length - 1;
            if (tokens.to(token) - from >= length && Arrays.equals(tokens.text, from, from + length, name, 0, length)) {
                return families.get(i);
            }
        }
        return unknown;
    }

    Name find(Tokens tokens, int token) {
        for (Name name = buckets[tokens.hash(token) & (BUCKETS - 1)]; name != null; name = name.nextInBucket) {
            if (tokens.is(token, name)) {
                return name;
            }
        }
        return unknown;
    }
}
