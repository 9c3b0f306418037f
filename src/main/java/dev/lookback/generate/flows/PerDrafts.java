package dev.lookback.generate.flows;

import dev.lookback.generate.Draft;

/** What the protocols in aligned PER have in common. Values that a definition does not open are given encoded. */
final class PerDrafts {
    /** The test network 001/01. */
    static final String PLMN = "00f110";

    private static final int IGNORE = 1;

    private PerDrafts() {}

    /** An IE with its encoded value, in hexadecimal with spaces between its members. */
    static Draft opaque(String name, String hex) {
        return Draft.element(name).set("value", hex.replace(" ", ""));
    }

    static Draft named(String element, String field, String name) {
        return Draft.element(element).set("last", name.length() - 1).set(field, name);
    }

    /** Gives an IE the criticality "ignore" in place of "reject". */
    static Draft ignorable(Draft element) {
        return element.set("criticality", IGNORE);
    }

    /** A message of a procedure with the criticality "ignore". */
    static Draft notice(String protocol, String name) {
        return Draft.message(protocol, name).set(protocol + ".procedure_criticality", IGNORE);
    }
}
