package dev.lookback.cli.option;

import static java.util.Objects.requireNonNull;

import dev.lookback.support.NameSuggester;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Words Picocli's complaints for people who do not know Java. */
public final class UsageErrors {
    private static final List<Class<?>> WHOLE_NUMBERS = List.of(int.class, long.class, Integer.class, Long.class);

    private UsageErrors() {}

    /** What is wrong with a command line. */
    public static String describe(ParameterException problem) {
        String value = problem.getValue();
        if (value != null && problem.getArgSpec() instanceof OptionSpec option) {
            Class<?> type = option.auxiliaryTypes()[0];
            String refusal = option.longestName() + " cannot be '" + value + "'; ";
            if (type.isEnum()) {
                List<String> choices = Arrays.stream(type.getEnumConstants())
                        .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                        .toList();
                return refusal
                        + (option.isMultiValue() && value.contains(",")
                                ? "give the option once for each value"
                                : NameSuggester.suggest(value, choices));
            } else if (WHOLE_NUMBERS.contains(type)) {
                return refusal + "give a whole number";
            }
        }
        // Picocli doubles the word in its complaint about a NAME=VALUE.
        return requireNonNull(problem.getMessage()).replace("option option", "option");
    }
}
