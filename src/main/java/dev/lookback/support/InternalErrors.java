package dev.lookback.support;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** Describes a bug in lookback in one line, so that users need not see a stack trace. */
public final class InternalErrors {
    private InternalErrors() {}

    /** Whether it is no bug, but a lack of memory. The JVM wraps one that it meets while it links a lambda. */
    public static boolean isOutOfMemory(Throwable problem) {
        return problem instanceof OutOfMemoryError || problem.getCause() instanceof OutOfMemoryError;
    }

    public static String describe(Throwable defect) {
        String where = Arrays.stream(defect.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.lookback"))
                .limit(2)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(joining(", "));
        return "internal error (" + defect + " in " + where
                + "); this is a bug in lookback, please report it with the input";
    }
}
