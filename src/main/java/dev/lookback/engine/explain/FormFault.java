package dev.lookback.engine.explain;

import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.filter.Expr;
import dev.lookback.rule.match.PatternCompiler;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of a field of faults, such as {@code msg.malformed}, {@code msg.missing} or {@code msg.invalid}.
 *
 * @param path the element, such as {@code Bearer-Context:0/EBI:0}; empty if the message as a whole is malformed
 * @param why what the definition says is wrong; empty if the element is missing, or the input does not tell
 */
record FormFault(BuiltinField kind, String path, String why) {
    private static final Pattern INSTANCE = Pattern.compile(":(\\d+)");

    /** The field of faults that an expression is; null if it is anything else. */
    static @Nullable BuiltinField kindOf(Expr expr) {
        BuiltinField field =
                expr instanceof Expr.Ref ref ? BuiltinField.named(ref.field().name()) : null;
        return field == BuiltinField.MALFORMED
                        || field == BuiltinField.MISSING
                        || field == BuiltinField.UNEXPECTED
                        || field == BuiltinField.DUPLICATE
                        || field == BuiltinField.MISPLACED
                        || (field != null && field.why() != null)
                ? field
                : null;
    }

    /** The faults of one kind that a message has. */
    static List<FormFault> of(BuiltinField kind, Message message, PatternCompiler patterns) {
        List<String> values = patterns.texts(new Expr.Ref(kind.field(), false), message);
        BuiltinField why = kind.why();
        List<String> reasons =
                why == null || values.isEmpty() ? List.of() : patterns.texts(new Expr.Ref(why.field(), false), message);
        Set<FormFault> faults = new LinkedHashSet<>();
        for (int i = 0; i < values.size(); i++) {
            faults.add(
                    kind == BuiltinField.MALFORMED
                            ? new FormFault(kind, "", values.get(i))
                            : new FormFault(
                                    kind, values.get(i), reasons.size() == values.size() ? reasons.get(i) : ""));
        }
        return List.copyOf(faults);
    }

    /** What a message has if it has no fault of this kind. */
    static String none(BuiltinField kind) {
        return switch (kind) {
            case MALFORMED -> "a sound structure";
            case MISSING -> "every mandatory element";
            case INCORRECT -> "no invalid mandatory element";
            case OMITTED -> "every conditional element that it needs";
            case UNEXPECTED -> "only elements that belong in it";
            case MISFLAGGED -> "the right flags on each element";
            case MISPLACED -> "its elements in order";
            case DUPLICATE -> "no element twice";
            default -> "no invalid element";
        };
    }

    /** "the F-TEID has no address (in Bearer-Context/F-TEID)", or "no Cause". */
    String sentence() {
        return why.isEmpty() || kind == BuiltinField.OMITTED
                ? afterHas()
                : path.isEmpty() || why.contains(place()) ? why : why + " (in " + place() + ")";
    }

    /** The same, to follow "it has". */
    String afterHas() {
        String what = switch (kind) {
            case MALFORMED -> "a broken structure";
            case MISSING, OMITTED -> "no " + place();
            case UNEXPECTED -> "an unexpected " + place();
            case MISFLAGGED -> "wrong flags on " + place();
            case MISPLACED -> place() + " after an element that should follow it";
            case DUPLICATE -> "more than one " + place();
            default -> "an invalid " + place();
        };
        return why.isEmpty() ? what : what + " (" + why + ")";
    }

    private String place() {
        return INSTANCE.matcher(path).replaceAll(instance -> instance.group(1).equals("0") ? "" : " instance $1");
    }

    /** The name of what is wrong: the innermost element, or the field that a complaint starts with. */
    String subject() {
        String first = why.split(" ", 2)[0];
        return path.isEmpty()
                ? (first.contains(".") ? first : why)
                : INSTANCE.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceAll("");
    }
}
