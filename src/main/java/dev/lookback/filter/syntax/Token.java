package dev.lookback.filter.syntax;

/**
 * One word of a filter.
 *
 * @param text as it is written, without quotes or a leading {@code $}
 * @param offset where that starts in the filter
 */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        WORD,
        STRING,
        RAW_STRING,
        CHARACTER,
        SYMBOL,
        PARAMETER,
        REFERENCE,
        END
    }

    /** Whether this is the given operator or keyword. */
    boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equals(spelling);
    }

    String shown() {
        return kind == Kind.END ? "the end of the filter" : "'" + text + "'";
    }
}
