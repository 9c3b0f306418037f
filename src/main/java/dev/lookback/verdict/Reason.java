package dev.lookback.verdict;

import java.util.Locale;

/** Why an occurrence failed or was inconclusive. */
public enum Reason {
    /** The message looked for is not there. */
    MISSING,
    /** A message is there that must not be. */
    FORBIDDEN,
    /** A required filter is false. */
    REQUIRE,
    /** A measure is outside its limits. */
    MEASURE,
    /** The parent has no value for a key, a computed window or a limit. */
    NO_KEY,
    /** The window reaches back before the first packet. */
    TRACE_START,
    /** The window reaches past the last packet. */
    TRACE_END,
    /** A candidate's own nested steps are inconclusive. */
    CHAIN,
    /** The capture lost something that could change the verdict. */
    HOLE,
    /** The capture cut off a field that is needed. */
    TRUNCATED,
    /** The log does not tell an address, a time or an exact text that is needed. */
    UNLOGGED,

    /** A key has more combinations of values than the engine indexes. */
    LIMIT;

    /** The name in machine-readable reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
