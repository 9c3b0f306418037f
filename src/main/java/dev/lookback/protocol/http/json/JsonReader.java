package dev.lookback.protocol.http.json;

import dev.lookback.protocol.http.api.Api;
import dev.lookback.protocol.http.api.MemberRule;
import dev.lookback.protocol.http.json.MemberNames.Name;
import dev.lookback.protocol.http.json.MemberNames.Rule;
import dev.lookback.protocol.http.json.Tokens.Kind;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads JSON content: it passes on the wanted members, and notes what breaks the API's rules for members. */
public final class JsonReader {
    private static final int MAX_NOTES = 32;
    private static final int LONGEST_QUOTE = 48;
    private static final byte[] AN_OBJECT = Bytes.of("{}");
    private static final String IN_EACH_ITEM = "[].";

    /** Takes the values of one wanted member, in UTF-8. */
    public interface Sink {
        void value(byte[] text, int from, int to, boolean isNumber);
    }

    /** The paths of the members that an object must have and lacks. */
    public final Set<String> missing = new LinkedHashSet<>();

    /** The paths of the members with a wrong value, and what is wrong. */
    public final Map<String, String> invalid = new LinkedHashMap<>();

    /** The ids of the parts that the content refers to, as they are written. */
    public final List<String> references = new ArrayList<>();

    /** What is wrong with the syntax; empty if nothing is. */
    public String fault = "";

    public boolean overLimit;

    private final boolean checks;
    private final Tokens tokens = new Tokens();
    private final PlainScanner scanner = new PlainScanner(tokens);
    private final MemberNames names = new MemberNames();
    private final Name partReference;
    private final List<WantedPaths.Rest> wanted = new ArrayList<>();
    private @Nullable WantedPaths root;

    /** The tokens of the names that lead to the value that is being read. */
    private final int[] path = new int[Tokens.MAX_DEPTH + 1];

    private int depth;

    /** Unless it {@code checks}, no rule for members is applied. */
    public JsonReader(Api api, boolean checks) {
        this.checks = checks;
        this.partReference = names.of(api.partReference());
        api.members().forEach((member, rules) -> rules.forEach(rule -> names.addRule(member, rule)));
    }

    /** Asks for the values at a dotted path, in which {@code *} is any member. */
    public void want(String dotted, Sink sink) {
        List<String> steps = List.of(dotted.split("\\.", -1));
        steps.forEach(names::of);
        wanted.add(new WantedPaths.Rest(steps, sink));
        root = null;
    }

    public boolean wantsValues() {
        return !wanted.isEmpty();
    }

    public void clear() {
        tokens.clear();
        missing.clear();
        invalid.clear();
        references.clear();
        fault = "";
        overLimit = false;
    }

    public void read(Payload json) {
        if (!scanner.scan(json.bytes, json.at, json.end)) {
            FullScanner full = new FullScanner(tokens, json.bytes, json.at, json.end);
            fault = full.fault;
            overLimit = full.overLimit;
        }
        root = root != null ? root : new WantedPaths(wanted);
        boolean list = isList();
        for (int item = list ? 1 : 0; item < tokens.size(); item = tokens.after(item)) {
            if (tokens.kind(item) == Kind.OBJECT) {
                object(item, root, checks);
            }
        }
    }

    private boolean isList() {
        return tokens.size() > 0 && tokens.kind(0) == Kind.LIST;
    }

    public boolean isEmptyList() {
        return isList() && tokens.isClosed(0) && tokens.size() == 1;
    }

    /** Whether the content has a member at its top. After {@code [].}, it must be a list whose items all have that member. */
    public boolean hasAtTop(String member) {
        if (!isList()) {
            return tokens.size() > 0 && tokens.has(0, names.of(member));
        } else if (isEmptyList() || !tokens.isClosed(0) || !member.startsWith(IN_EACH_ITEM)) {
            return isEmptyList() && member.equals("[]");
        }
        Name name = names.of(member.substring(IN_EACH_ITEM.length()));
        boolean inAll = true;
        for (int item = 1; item < tokens.size() && !name.text.isEmpty(); item = tokens.after(item)) {
            inAll &= tokens.has(item, name);
        }
        return inAll;
    }

    @SuppressWarnings("ReferenceEquality") // Each name exists once.
    private void object(int object, WantedPaths paths, boolean checked) {
        for (int member = object + 1, end = tokens.after(object); member + 1 < end; member = tokens.after(member + 1)) {
            Name name = names.find(tokens, member);
            Kind kind = tokens.kind(member + 1);
            Rule rule = checked ? ruleFor(name.rules.isEmpty() ? names.familyOf(tokens, member) : name) : null;
            path[depth++] = member;
            boolean free = rule != null && rule.declared().type() == MemberRule.Type.ANY;
            rule = rule == null || free || hasItsShape(rule.declared(), kind) ? rule : null;
            if (name == partReference && kind == Kind.STRING && references.size() < MAX_NOTES) {
                references.add(tokens.string(member + 1));
            }
            if (rule != null && rule.declared().items() == MemberRule.Items.MAP && kind == Kind.OBJECT) {
                map(member + 1, paths.below(name), rule);
            } else {
                value(member + 1, paths.below(name), free ? null : rule, checked && !free);
            }
            depth--;
        }
    }

    private @Nullable Rule ruleFor(Name name) {
        for (int i = 0; i < name.rules.size(); i++) {
            Name parent = name.rules.get(i).parent();
            if (parent == null || (depth > 0 && tokens.is(path[depth - 1], parent))) {
                return name.rules.get(i);
            }
        }
        return null;
    }

    private boolean hasItsShape(MemberRule rule, Kind kind) {
        String wrong = switch (rule.items()) {
            case NONE -> kind == Kind.LIST ? "it is a list" : "";
            case ANY, SOME -> kind == Kind.LIST ? "" : "it is not a list";
            case MAP -> kind == Kind.OBJECT ? "" : "it is not a map";
        };
        if (!wrong.isEmpty() && kind != Kind.NULL) {
            invalid(wrong);
        }
        return wrong.isEmpty();
    }

    /** The keys of a map are left out of the paths in notes, as the indexes of a list are. */
    private void map(int map, WantedPaths paths, Rule rule) {
        pass(paths, AN_OBJECT, 0, AN_OBJECT.length, false);
        for (int key = map + 1, end = tokens.after(map); key + 1 < end; key = tokens.after(key + 1)) {
            value(key + 1, paths.below(names.find(tokens, key)), rule, true);
        }
        if (isEmpty(map)) {
            invalid("it is an empty map");
        }
    }

    private boolean isEmpty(int container) {
        return tokens.isClosed(container) && tokens.after(container) == container + 1;
    }

    private void value(int value, WantedPaths paths, @Nullable Rule rule, boolean checked) {
        Kind kind = tokens.kind(value);
        if (kind == Kind.LIST) {
            for (int item = value + 1, end = tokens.after(value); item < end; item = tokens.after(item)) {
                value(item, paths, rule, checked);
            }
            if (rule != null && rule.declared().items() == MemberRule.Items.SOME && isEmpty(value)) {
                invalid("it is an empty list");
            }
        } else if (kind == Kind.OBJECT) {
            pass(paths, AN_OBJECT, 0, AN_OBJECT.length, false);
            boolean expected = rule != null && hasType(rule.declared(), MemberRule.Type.OBJECT, value);
            object(value, paths, checked);
            if (rule != null && expected && tokens.isClosed(value)) {
                require(rule.requires(), value);
            }
        } else if (kind != Kind.NULL) {
            pass(paths, tokens.text, tokens.from(value), tokens.to(value), kind == Kind.NUMBER);
            if (rule != null) {
                check(rule.declared(), kind, value);
            }
        }
    }

    private void require(List<Name> members, int object) {
        for (int i = 0; i < members.size(); i++) {
            if (!tokens.has(object, members.get(i)) && missing.size() < MAX_NOTES) {
                missing.add(dottedPath() + "." + members.get(i).text);
            }
        }
    }

    private static void pass(WantedPaths paths, byte[] text, int from, int to, boolean isNumber) {
        for (Sink sink : paths.sinks) {
            sink.value(text, from, to, isNumber);
        }
    }

    private void check(MemberRule rule, Kind kind, int value) {
        if (kind == Kind.STRING) {
            if (hasType(rule, MemberRule.Type.STRING, value)
                    && rule.pattern() != null
                    && !rule.pattern().isFoundInText(tokens.text, tokens.from(value), tokens.to(value))) {
                invalid("\"" + shown(value) + "\" is not " + rule.described());
            }
        } else if (kind == Kind.BOOLEAN) {
            var unused = hasType(rule, MemberRule.Type.BOOLEAN, value);
        } else if (hasType(rule, MemberRule.Type.INTEGER, value)) {
            long natural = Numbers.natural(tokens.text, tokens.from(value), tokens.to(value));
            double number = natural >= 0 ? (double) natural : Double.parseDouble(tokens.string(value));
            if (number != Math.rint(number)) {
                invalid(shown(value) + " is no integer");
            } else if (number < rule.least() || number > rule.most()) {
                invalid(shown(value)
                        + (number < rule.least() ? " is below " + rule.least() : " is above " + rule.most()));
            }
        }
    }

    private boolean hasType(MemberRule rule, MemberRule.Type actual, int value) {
        if (rule.type() != actual) {
            String described = switch (actual) {
                case OBJECT -> "an object";
                case STRING -> "the string \"" + shown(value) + "\"";
                case INTEGER -> "the number " + shown(value);
                case BOOLEAN, ANY -> shown(value);
            };
            invalid(described + " is not of the type " + rule.type().name().toLowerCase(Locale.ROOT));
        }
        return rule.type() == actual;
    }

    private String shown(int value) {
        String text = tokens.string(value);
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    }

    private void invalid(String why) {
        if (invalid.size() < MAX_NOTES) {
            invalid.putIfAbsent(dottedPath(), why);
        }
    }

    private String dottedPath() {
        StringJoiner dotted = new StringJoiner(".");
        for (int i = 0; i < depth; i++) {
            dotted.add(tokens.string(path[i]));
        }
        return dotted.toString();
    }
}
