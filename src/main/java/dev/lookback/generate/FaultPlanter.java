package dev.lookback.generate;

import dev.lookback.event.Transport;
import dev.lookback.generate.GeneratedMessage.Damage;
import dev.lookback.generate.SessionScript.TimedMessage;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plants one fault in a session's script. */
record FaultPlanter(ProtocolCatalog catalog, List<FaultKind> faults) {
    /** The delay of a late message: longer than any timeout of the bundled protocols. */
    private static final long LATENESS = 90 * Times.SECOND;

    private static final long RETRANSMISSION = 500 * Times.MILLISECOND;

    /** The faults after which a node waits in vain for its answer. */
    private static final Set<FaultKind> WITHHOLDING = Set.of(FaultKind.LOST, FaultKind.LATE, FaultKind.WRONG_ID);

    /** A fault that was planted, and the message that has it. */
    record Injection(FaultKind fault, GeneratedMessage content, Damage damage) {}

    /** Tries the kinds of fault, and for each the messages, in random order; null if none applies to this session. */
    @Nullable
    Injection plant(List<TimedMessage> messages, Random random) {
        List<FaultKind> kinds = new ArrayList<>(faults);
        Collections.shuffle(kinds, random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, messages.size()).boxed().toList());
        Collections.shuffle(order, random);
        for (FaultKind fault : kinds) {
            for (int index : order) {
                GeneratedMessage content = messages.get(index).content();
                Damage damage = plant(fault, messages, index, random);
                if (damage != null) {
                    if (WITHHOLDING.contains(fault)) {
                        repeatUnanswered(messages, content);
                    }
                    return new Injection(fault, content, damage);
                }
            }
        }
        return null;
    }

    /** A node that waits in vain sends its message again. Without that, the fault would look like the probe's. */
    private static void repeatUnanswered(List<TimedMessage> messages, GeneratedMessage faulty) {
        for (TimedMessage sent : List.copyOf(messages)) {
            if (sent.hop().transport() == Transport.UDP
                    && sent.content().isRepeatedUntilAnswered()
                    && messages.stream()
                            .noneMatch(answer -> Math.abs(answer.time() - sent.time()) < LATENESS / 2
                                    && !answer.content().equals(faulty)
                                    && sent.content().isAnsweredBy(answer.content()))) {
                messages.add(sent.at(sent.time() + RETRANSMISSION));
            }
        }
        messages.sort(Comparator.comparingLong(TimedMessage::time));
    }

    private @Nullable Damage plant(FaultKind fault, List<TimedMessage> messages, int index, Random random) {
        TimedMessage message = messages.get(index);
        if (index == 0 && (fault == FaultKind.LATE || fault == FaultKind.REORDERED)) {
            return null;
        }
        switch (fault) {
            case LOST -> messages.remove(index);
            case LATE ->
                messages.subList(index, messages.size()).replaceAll(later -> later.at(later.time() + LATENESS));
            case REORDERED -> {
                TimedMessage before = messages.get(index - 1);
                messages.set(index - 1, message.at(before.time()));
                messages.set(index, before.at(message.time()));
                return new Damage("before " + before.content().name(), false);
            }
            default -> {
                // A wrong length on a stream would spoil the messages of other sessions too.
                boolean spills = fault == FaultKind.BAD_LENGTH && message.hop().transport() == Transport.TCP;
                return spills ? null : message.content().plant(fault, catalog, random);
            }
        }
        return new Damage("", false);
    }
}
