package dev.lookback.rule.parse;

import dev.lookback.rule.RuleSettings;
import dev.lookback.support.BadInputException;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells a wrong value of {@code --param} from a mistake in a file. It would otherwise be reported at each of its uses. */
public final class ParameterBlame {
    private ParameterBlame() {}

    /**
     * Throws one line about the parameter without which one of a file's problems goes away, if there is such a parameter.
     *
     * @param reader reads the file again, with other settings
     */
    public static void check(RuleSettings settings, Consumer<RuleSettings> reader) {
        if (settings.parameters().isEmpty()) {
            return;
        }
        List<Problem> withAll = problems(settings, settings.parameters(), reader);
        for (String name :
                withAll.isEmpty() ? Set.<String>of() : settings.parameters().keySet()) {
            Map<String, String> others = new LinkedHashMap<>(settings.parameters());
            String value = others.remove(name);
            List<Problem> without = problems(settings, others, reader);
            for (Problem problem : withAll) {
                if (!without.contains(problem) && isAtAParameter(problem)) {
                    throw new BadInputException(
                            "--param " + name + "=" + value + ": " + problem.message() + "; " + problem.suggestion());
                }
            }
        }
    }

    /** Leaving out a parameter that has no default can hide a later mistake, which is then not the parameter's. */
    private static boolean isAtAParameter(Problem problem) {
        return problem.location().sourceLine().contains("$");
    }

    private static List<Problem> problems(
            RuleSettings settings, Map<String, String> parameters, Consumer<RuleSettings> reader) {
        ProblemCollector problems = new ProblemCollector();
        problems.attempt(() -> reader.accept(
                new RuleSettings(settings.catalog(), settings.network(), settings.iut(), parameters, true)));
        return problems.all();
    }
}
