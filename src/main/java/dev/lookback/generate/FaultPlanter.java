package dev.lookback.generate;

import dev.lookback.event.Transport;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plants one fault in a session's script. */
final class FaultPlanter {
    /** Longer than any transaction of the bundled protocols waits. */
    private static final long LATENESS = 90 * Times.SECOND;

    /** A fault, and the message that it hit. */
    record Hit(FaultKind fault, MessageDraft content, MessageDraft.Damage damage) {}

    private final ProtocolCatalog catalog;
    private final List<FaultKind> faults;

    FaultPlanter(ProtocolCatalog catalog, List<FaultKind> faults) {
        this.catalog = catalog;
        this.faults = faults;
    }

    /** Tries the kinds of fault, and for each the messages, in random order; null if none applies to this session. */
    @Nullable
    Hit plant(List<SessionScript.Cue> cues, Random random) {
        List<FaultKind> kinds = new ArrayList<>(faults);
        Collections.shuffle(kinds, random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, cues.size()).boxed().toList());
        Collections.shuffle(order, random);
        for (FaultKind fault : kinds) {
            for (int index : order) {
                MessageDraft content = cues.get(index).content();
                MessageDraft.Damage damage = plant(fault, cues, index, random);
                if (damage != null) {
                    return new Hit(fault, content, damage);
                }
            }
        }
        return null;
    }

    private MessageDraft.@Nullable Damage plant(
            FaultKind fault, List<SessionScript.Cue> cues, int index, Random random) {
        SessionScript.Cue cue = cues.get(index);
        switch (fault) {
            case LOST -> cues.remove(index);
            case LATE -> {
                if (index == 0) {
                    return null;
                }
                cues.subList(index, cues.size()).replaceAll(later -> later.at(later.time() + LATENESS));
            }
            case REORDERED -> {
                if (index == 0) {
                    return null;
                }
                SessionScript.Cue before = cues.get(index - 1);
                cues.set(index - 1, cue.at(before.time()));
                cues.set(index, before.at(cue.time()));
                return new MessageDraft.Damage("before " + before.content().name(), false);
            }
            default -> {
                // A wrong length on a stream would spoil the messages of other sessions too.
                boolean spills = fault == FaultKind.BAD_LENGTH && cue.hop().transport() == Transport.TCP;
                return spills ? null : cue.content().plant(fault, catalog, random);
            }
        }
        return new MessageDraft.Damage("", false);
    }
}
