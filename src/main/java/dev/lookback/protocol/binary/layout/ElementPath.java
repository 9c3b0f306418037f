package dev.lookback.protocol.binary.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A path from the top of a message through nested elements, such as {@code Bearer-Context:0/EBI}.
 *
 * @param condition in a list of required elements, when this one is required; null for always
 */
public record ElementPath(List<Step> steps, @Nullable Condition condition) {
    public static final int ANY_INSTANCE = -1;

    /** An element of one of some kinds, written with | between them; {@code bits} has the bit of each. */
    public record Step(String text, List<ElementSet.Kind> kinds, long bits, int instance) {
        @SuppressWarnings("ReferenceEquality") // Each kind exists once, and comparing layouts would be slow.
        public boolean matches(ElementSet.@Nullable Kind kind, int actualInstance) {
            for (int i = 0; i < kinds.size(); i++) {
                if (kinds.get(i) == kind) {
                    return instance == ANY_INSTANCE || instance == actualInstance;
                }
            }
            return false;
        }
    }

    /**
     * That a neighbour of the required element is there, and passes a test.
     *
     * @param steps the way to it from the list that would hold the required element
     * @param text how it was written, which tells one condition from another
     * @param because the same in words, for reports
     */
    public record Condition(List<Step> steps, LayoutFormula where, String text, String because) {}

    /** Empty if there is no condition. */
    String conditionText() {
        return condition == null ? "" : condition.text();
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public String text() {
        return steps.stream().map(Step::text).collect(joining("/"));
    }

    public static ElementPath read(SourceText path, Map<String, List<ElementSet.Kind>> kindsByName) {
        List<Step> steps = new ArrayList<>();
        for (SourceText step : split(path.stripped(), '/')) {
            List<ElementSet.Kind> kinds = new ArrayList<>();
            for (SourceText name : split(step.before(":"), '|')) {
                kinds.addAll(requireNonNull(kindsByName.get(name.oneOf(kindsByName.keySet(), "element"))));
            }
            long bits = kinds.stream().mapToLong(ElementSet.Kind::bit).reduce(0, (a, b) -> a | b);
            int instance = step.value().contains(":") ? step.after(":").natural() : ANY_INSTANCE;
            steps.add(new Step(step.value(), List.copyOf(kinds), bits, instance));
        }
        return new ElementPath(List.copyOf(steps), null);
    }

    private static List<SourceText> split(SourceText text, char separator) {
        List<SourceText> pieces = new ArrayList<>();
        for (int from = 0, to; from <= text.value().length(); from = to + 1) {
            to = (text.value() + separator).indexOf(separator, from);
            pieces.add(text.part(from, to));
        }
        return pieces;
    }
}
