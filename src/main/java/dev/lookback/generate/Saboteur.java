package dev.lookback.generate;

import dev.lookback.event.Times;
import dev.lookback.event.Transport;
import dev.lookback.protocol.Catalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plants one fault in a session's script. */
final class Saboteur {
    /** Longer than any transaction of the bundled protocols waits. */
    private static final long LATENESS = 90 * Times.SECOND;

    /** A fault, and the message that it hit. */
    record Hit(Fault fault, Content content, Content.Damage damage) {}

    private final Catalog catalog;
    private final List<Fault> faults;

    Saboteur(Catalog catalog, List<Fault> faults) {
        this.catalog = catalog;
        this.faults = faults;
    }

    /** Tries the kinds of fault, and for each the messages, in random order; null if none applies to this session. */
    @Nullable
    Hit plant(List<Script.Cue> cues, Random random) {
        List<Fault> kinds = new ArrayList<>(faults);
        Collections.shuffle(kinds, random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, cues.size()).boxed().toList());
        Collections.shuffle(order, random);
        for (Fault fault : kinds) {
            for (int index : order) {
                Content content = cues.get(index).content();
                Content.Damage damage = plant(fault, cues, index, random);
                if (damage != null) {
                    return new Hit(fault, content, damage);
                }
            }
        }
        return null;
    }

    private Content.@Nullable Damage plant(Fault fault, List<Script.Cue> cues, int index, Random random) {
        Script.Cue cue = cues.get(index);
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
                Script.Cue before = cues.get(index - 1);
                cues.set(index - 1, cue.at(before.time()));
                cues.set(index, before.at(cue.time()));
                return new Content.Damage("before " + before.content().name(), false);
            }
            default -> {
                // A wrong length on a stream would spoil the messages of other sessions too.
                boolean spills = fault == Fault.BAD_LENGTH && cue.hop().transport() == Transport.TCP;
                return spills ? null : cue.content().plant(fault, catalog, random);
            }
        }
        return new Content.Damage("", false);
    }
}
