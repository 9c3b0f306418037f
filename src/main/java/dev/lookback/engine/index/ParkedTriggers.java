package dev.lookback.engine.index;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldValues;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Interner;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Triggers that wait for a forward step, packed into the pages of a {@link KeyIndex}.
 *
 * <p>A waiting trigger takes about twelve objects. With a million of them, the garbage collector took three quarters of the
 * run. So once a step has thousands, it parks further ones here, with only the fields that their invariant reads. A trigger
 * is rebuilt when a message with its key comes, or at its deadline.
 */
public final class ParkedTriggers {
    /** The extra words of an entry. In the index of the {@code until}, the second holds the address of the trigger instead. */
    private static final int STATE = 0;

    private static final int TIME = 1;
    private static final int NUMBERS = 2;

    /** Bits of the state, whose upper half is the message's session. */
    private static final long TAKEN = 1;

    private static final long OLDER_ONES_TAKEN = 2;

    /** The message's type and two ends are each kept as a number of this many bits. */
    private static final int BITS = 20;

    private static final int MAX_SHAPES = 1024;

    /** Takes a rebuilt trigger. */
    public interface Receiver {
        void take(Message trigger, long position, long address);
    }

    private final IntPredicate slots;
    private final IdentityHashMap<FieldShape, FieldProjection> projections = new IdentityHashMap<>();
    private final KeyIndex byKey;
    private final KeyIndex byUntilKey;
    private Interner<MessageType> types = new Interner<>();
    private Interner<Endpoint> ends = new Interner<>();
    private long waiting;

    /** It keeps the fields that have these slots. */
    public ParkedTriggers(PagePool pool, IntPredicate slots) {
        this.slots = slots;
        this.byKey = KeyIndex.keepingAll(pool, 3);
        this.byUntilKey = KeyIndex.keepingAll(pool, 2);
    }

    public boolean isEmpty() {
        return waiting == 0;
    }

    /** Whether it has room for this trigger, and can hold it: it must be whole, and have one key of each kind at most. */
    public boolean accepts(Message trigger, MessageKeys keys, @Nullable MessageKeys untilKeys) {
        return !trigger.isTruncated()
                && keys.count() == 1
                && !keys.isIncomplete()
                && (untilKeys == null || (untilKeys.count() <= 1 && !untilKeys.isIncomplete()))
                && types.size() + ends.size() + 3 < 1 << BITS
                && Math.max(byKey.log().end(), byUntilKey.log().end()) < EntryLog.ADDRESS_MASK / 4;
    }

    /** Parks a trigger for a window of this length, and returns its address. */
    public long park(Message trigger, long position, long window, MessageKeys keys, @Nullable MessageKeys untilKeys) {
        long address = add(
                byKey,
                keys,
                trigger,
                position,
                window,
                projection(trigger.fields().shape()));
        EntryLog log = byKey.log();
        log.setExtra(address, STATE, (long) trigger.index() << 32);
        log.setExtra(address, TIME, trigger.time());
        log.setExtra(
                address,
                NUMBERS,
                ((long) types.number(trigger.type()) << BITS | ends.number(trigger.source())) << BITS
                        | ends.number(trigger.destination()));
        if (untilKeys != null && untilKeys.count() == 1) {
            long pointer = add(byUntilKey, untilKeys, trigger, position, window, null);
            byUntilKey.log().setExtra(pointer, STATE, 0);
            byUntilKey.log().setExtra(pointer, TIME, address);
        }
        waiting++;
        return address;
    }

    private static long add(
            KeyIndex index,
            MessageKeys keys,
            Message trigger,
            long position,
            long window,
            @Nullable FieldProjection kept) {
        index.retainFor(window);
        index.add(keys, trigger, position, 0, kept);
        return index.latest(keys, 0);
    }

    private FieldProjection projection(FieldShape shape) {
        if (projections.size() > MAX_SHAPES) {
            projections.clear();
        }
        return projections.computeIfAbsent(shape, same -> new FieldProjection(shape, slots));
    }

    /** Takes out every trigger that waits under one of a message's keys, for a candidate or for an {@code until}. */
    public void takeAll(MessageKeys keys, boolean forUntil, Receiver receiver) {
        KeyIndex index = forUntil ? byUntilKey : byKey;
        EntryLog log = index.log();
        // The receiver may compute other keys into the same buffer.
        LongStream.Builder found = LongStream.builder();
        for (int k = 0; k < keys.count(); k++) {
            for (long at = index.latest(keys, k);
                    at != EntryLog.NONE && (log.extra(at, STATE) & OLDER_ONES_TAKEN) == 0;
                    at = index.previous(at)) {
                log.setExtra(at, STATE, log.extra(at, STATE) | OLDER_ONES_TAKEN);
                found.add(forUntil ? log.extra(at, TIME) : at);
            }
        }
        found.build().sorted().forEach(address -> take(address, receiver));
    }

    /** Whether the trigger at an address is from after this clock, and its page is still there. */
    public boolean isAfter(long address, long clock) {
        return address >= byKey.log().start() && byKey.log().clock(address) > clock;
    }

    /** Frees the pages of the triggers up to this clock, which must all have been taken out. */
    public void forgetUntil(long clock) {
        byKey.forgetUntil(clock);
        byUntilKey.forgetUntil(clock);
    }

    /** Takes out the trigger at an address, unless that was done before. */
    public void take(long address, Receiver receiver) {
        EntryLog log = byKey.log();
        if (address < log.start() || (log.extra(address, STATE) & TAKEN) != 0) {
            return;
        }
        long state = log.extra(address, STATE);
        log.setExtra(address, STATE, state | TAKEN);
        FieldValues kept = requireNonNull(log.values(address));
        FieldProjection all = projection(kept.shape());
        long[] words = new long[all.size(kept)];
        all.copy(kept, words, 0);
        MessageRef ref = log.mark(address);
        long numbers = log.extra(address, NUMBERS);
        int mask = (1 << BITS) - 1;
        Message trigger = new Message(
                types.get((int) (numbers >>> (2 * BITS))),
                ref.frame().file(),
                ref.frame().number(),
                log.extra(address, TIME),
                ref.clock(),
                0,
                ends.get((int) (numbers >>> BITS) & mask),
                ends.get((int) numbers & mask),
                (int) (state >>> 32),
                0,
                Field.Depth.BODY,
                new FieldValues(all.shape(), words, 0));
        if (--waiting == 0) {
            byKey.clear();
            byUntilKey.clear();
            types = new Interner<>();
            ends = new Interner<>();
        }
        receiver.take(trigger, ref.position(), address);
    }
}
