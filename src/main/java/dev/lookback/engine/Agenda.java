package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Shape;
import dev.lookback.filter.Atom;
import dev.lookback.filter.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * All that is to be done with a message, once its filters are decided. The order keeps it from being earlier or later
 * than itself: first it goes to the occurrences that wait for it, then to the nested steps that decide whether it is a
 * candidate and the invariants that it triggers, and only then into the memories that those read.
 */
final class Agenda {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Offer(Watchlist watchlist, Truth match, int[] places) {}

    private final Offer[] offers;
    private final Tally[] passes;
    private final Monitor[] monitors;
    private final Memory.Filing[] filings;
    private final Prefetcher prefetcher;

    /** The agenda for messages of this shape for which the atoms of filters have these answers. */
    Agenda(Audience audience, List<Memory> searched, Shape shape, Function<Atom, Truth> answers) {
        List<Offer> offered = new ArrayList<>();
        for (Watchlist watchlist : audience.watchlists()) {
            Truth match = watchlist.selector().given(answers);
            if (match != Truth.FALSE) {
                offered.add(new Offer(watchlist, match, watchlist.ownKey().placesIn(shape)));
            }
        }
        List<Memory.Filing> filed = new ArrayList<>();
        for (Memory memory : audience.memories()) {
            Truth match = memory.selector().given(answers);
            if (match != Truth.FALSE) {
                filed.add(memory.filing(shape, match));
            }
        }
        List<Tally> passed = new ArrayList<>();
        List<Monitor> triggered = new ArrayList<>();
        for (Monitor general : audience.monitors()) {
            Monitor monitor = general.given(answers);
            if (monitor != null && monitor.alwaysPasses()) {
                passed.add(monitor.tally());
            } else if (monitor != null) {
                triggered.add(monitor);
            }
        }
        offers = offered.toArray(new Offer[0]);
        passes = passed.toArray(new Tally[0]);
        monitors = triggered.toArray(new Monitor[0]);
        filings = filed.toArray(new Memory.Filing[0]);
        prefetcher = new Prefetcher(filings, searched);
    }

    /** A measure of the memory that it takes. */
    int size() {
        return 4 + offers.length + passes.length + monitors.length + 4 * filings.length;
    }

    void run(Message message, long position) {
        prefetcher.before(message);
        for (Offer offer : offers) {
            offer.watchlist().offer(message, offer.match(), offer.places(), position);
        }
        for (Memory.Filing filing : filings) {
            filing.consider(message);
        }
        for (Tally tally : passes) {
            tally.pass();
        }
        for (Monitor monitor : monitors) {
            monitor.trigger(message, position);
        }
        for (Memory.Filing filing : filings) {
            filing.commit(message, position);
        }
        prefetcher.after(message, position);
    }
}
