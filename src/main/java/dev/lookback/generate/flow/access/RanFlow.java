package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the flows of NGAP, S1AP, F1AP and E2AP share: one SCTP association from a radio node, and information elements
 * (IEs) in aligned PER. A value that the protocol's definition does not decode is given already encoded.
 */
abstract class RanFlow implements SessionFlow {
    /** Sixteen bytes that stand for the content of a ciphered NAS message. */
    static final String CIPHERED = "c93b5af1d08e64a7b2f9135ce08d7a46";

    /** The test network 001/01. */
    static final String PLMN = "00f110";

    private static final int IGNORE = 1;
    /** The messages whose procedure has the criticality "ignore". */
    private static final Pattern IGNORABLE =
            Pattern.compile("Initial-UE-Message|UE-Context-Release-Request|RIC-Indication|.*-(Transport|Transfer)");

    final SessionScript script;
    private final String protocol;
    private final SocketPair association;

    RanFlow(SessionScript script, String protocol, SocketPair association) {
        this.script = script;
        this.protocol = protocol;
        this.association = association;
    }

    /** Sends messages on one SCTP stream. Each starts with the IEs {@code ids}. */
    record Link(SessionScript script, String protocol, SocketPair hop, List<BinaryDraft> ids) {
        Link with(BinaryDraft... otherIds) {
            return new Link(script, protocol, hop, List.of(otherIds));
        }

        /** Sends a message from the radio node. */
        void up(String name, BinaryDraft... ies) {
            script.send(hop, message(name).add(ies));
        }

        /** Sends a message to the radio node. */
        void down(String name, BinaryDraft... ies) {
            script.send(hop.back(), message(name).add(ies));
        }

        private BinaryDraft message(String name) {
            BinaryDraft message = BinaryDraft.message(protocol, name);
            ids.forEach(message::add);
            return IGNORABLE.matcher(name).matches()
                    ? message.set(protocol + ".procedure_criticality", IGNORE)
                    : message;
        }
    }

    /** Stream 0, for messages that are not about one UE. */
    Link nodeLink() {
        return new Link(script, protocol, association, List.of());
    }

    /** The stream of this session's UE. */
    Link ueLink() {
        return new Link(script, protocol, association.onStream(1 + (int) (script.number() % 4)), List.of());
    }

    /** An IE with one number, whose field is named without the protocol's prefix. */
    BinaryDraft ie(String name, String field, long value) {
        return ie(name).set(protocol + "." + field, value);
    }

    static BinaryDraft ie(String name) {
        return BinaryDraft.element(name);
    }

    BinaryDraft nas(String hex) {
        return ie("NAS-PDU").set(protocol + ".NAS_PDU", hex);
    }

    BinaryDraft radioCause(int cause) {
        return ignorable(ie("Cause", "radioNetwork", cause));
    }

    BinaryDraft nodeName(String element, String field, String name) {
        return ie(element).set("last", name.length() - 1).set(protocol + "." + field, name);
    }

    /** An IE with its encoded value, in hexadecimal with spaces between its members. */
    static BinaryDraft opaque(String name, String hex) {
        return ie(name).set("value", hex.replace(" ", ""));
    }

    /** Gives an IE the criticality "ignore" in place of "reject". */
    static BinaryDraft ignorable(BinaryDraft element) {
        return element.set("criticality", IGNORE);
    }
}
