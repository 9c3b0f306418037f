package dev.lookback.xml;

import static java.util.stream.Collectors.joining;

import dev.lookback.support.BadInputException;
import java.util.List;

/** One or more mistakes in a file that people write. */
public final class ProblemException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public ProblemException(List<Problem> problems) {
        super(problems.stream().map(Problem::render).collect(joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
