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
                TimedMessage hit = messages.get(index);
                GeneratedMessage content = hit.content();
                TimedMessage waiting = waitingFor(hit, messages.subList(0, index));
                Damage damage = plant(fault, messages, index, random);
                if (damage != null) {
                    if (waiting != null && WITHHOLDING.contains(fault)) {
                        messages.add(waiting.at(waiting.time() + RETRANSMISSION));
                        messages.sort(Comparator.comparingLong(TimedMessage::time));
                    }
                    return new Injection(fault, content, damage);
                }
            }
        }
        return null;
    }

    /** The earlier message that is sent again if this one does not arrive. */
    private static @Nullable TimedMessage waitingFor(TimedMessage answer, List<TimedMessage> earlier) {
        return earlier.stream()
                .filter(message -> message.hop().transport() == Transport.UDP
                        && message.hop().back().equals(answer.hop())
                        && message.content().isRepeatedUntil(answer.content()))
                .reduce((first, second) -> second)
                .orElse(null);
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
