package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;

/** What the protocols in aligned PER have in common. Values that a definition does not open are given encoded. */
final class PerDrafts {
    /** The test network 001/01. */
    static final String PLMN = "00f110";

    private static final int IGNORE = 1;

    private PerDrafts() {}

    /** An IE with its encoded value, in hexadecimal with spaces between its members. */
    static BinaryDraft opaque(String name, String hex) {
        return BinaryDraft.element(name).set("value", hex.replace(" ", ""));
    }

    static BinaryDraft named(String element, String field, String name) {
        return BinaryDraft.element(element).set("last", name.length() - 1).set(field, name);
    }

    /** Gives an IE the criticality "ignore" in place of "reject". */
    static BinaryDraft ignorable(BinaryDraft element) {
        return element.set("criticality", IGNORE);
    }

    /** A message of a procedure with the criticality "ignore". */
    static BinaryDraft notice(String protocol, String name) {
        return BinaryDraft.message(protocol, name).set(protocol + ".procedure_criticality", IGNORE);
    }
}
