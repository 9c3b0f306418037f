package dev.lookback.protocol.text;

import dev.lookback.xml.SourceText;

/** One step of a field's {@code part}: a way to narrow a range of text to zero or more ranges inside it. */
record TextCut(Kind kind, String argument) {

    enum Kind {
        /** Each member of a list separated by commas. */
        ITEMS,
        /** The nth word, counted from 1. */
        WORD,
        /** From the nth word to the end. */
        FROM_WORD,
        /** Each word from the nth. */
        WORDS,
        /** What stands before the first of some characters, or all. */
        BEFORE,
        /** What stands after the first of some characters, or nothing. */
        AFTER,
        /** The URI of {@code "Name" <uri>;params} or {@code uri;params}. */
        URI,
        /** The value of a {@code ;name=value} parameter outside any angle brackets. */
        PARAM,
        /** The value of {@code name=value} in a scheme's comma list, as in an authentication header. */
        AUTH,
        /** The user part of a URI. */
        USER,
        /** What follows the scheme and user of a URI. */
        HOSTPORT,
        /** A URI in its normal spelling, without headers. */
        NORMAL,
        /** The scheme, user, host and port of a URI, in their normal spelling. */
        BASE,
        /** The same without the port, as From and To are compared. */
        PARTY,
        /** Each parameter of a URI, in its normal spelling. */
        URI_PARAMS,
        /** The host that starts the text. */
        HOST,
        /** The port after the host that starts the text. */
        PORT,
        /** The text without enclosing quotes or square brackets. */
        BARE,
        /** What follows some text that stands at the start, or nothing. */
        PREFIX,
        /** The decimal number that starts the text, or nothing. */
        NUMBER;

        boolean takesNumber() {
            return this == WORD || this == FROM_WORD || this == WORDS;
        }

        boolean takesText() {
            return this == BEFORE || this == AFTER || this == PARAM || this == AUTH || this == PREFIX;
        }
    }

    static TextCut read(SourceText step) {
        Kind kind = step.before(":").oneOf(Kind.class, "part");
        SourceText argument = step.after(":");
        if (argument.value().isEmpty() == (kind.takesNumber() || kind.takesText())
                || (kind.takesNumber() && argument.natural() == 0)) {
            throw step.error(
                    "'" + step.value() + "' is not a valid part",
                    "write " + step.before(":").value()
                            + (kind.takesNumber() ? ":1, counting from 1" : kind.takesText() ? ":TEXT" : ""));
        }
        return new TextCut(kind, argument.value());
    }
}
