package dev.lookback.probe;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.ValueCell;
import dev.lookback.filter.Expr;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.procedure.ProbeClues;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds traffic that is shared over several links, of which the probe saw only some. Either the answers are missing for some
 * values of a link selector and are there for others, or a large share of both requests and answers has no partner.
 */
final class LoadSharingDetector {
    private static final int MIN_SIGNS = 2;
    private static final int MIN_UNPAIRED = 10;
    private static final int MAX_VALUE = 1 << 16;
    private static final int MAX_SELECTIONS = 50_000;

    private record Key(Direction direction, ProbeClues.LinkSelector selector, long remainder) {}

    /** The messages of one direction that have one value of a selector. */
    private static final class Selection {
        final ExchangeCounts exchanges = new ExchangeCounts();
        final BitSet values = new BitSet();

        @Nullable
        Message firstUnpaired;
    }

    private final PatternCompiler compiler;
    private final Map<String, Map<ProbeClues.LinkSelector, CompiledExpr>> selectors = new HashMap<>();
    private final Map<Key, Selection> selections = new LinkedHashMap<>();

    /** All messages of the protocols that have selectors. */
    private final Map<Direction, Selection> totals = new LinkedHashMap<>();

    LoadSharingDetector(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    void declare(String protocol, List<ProbeClues.LinkSelector> declared) {
        for (ProbeClues.LinkSelector selector : declared) {
            selectors
                    .computeIfAbsent(protocol, same -> new LinkedHashMap<>())
                    .put(selector, compiler.expression(new Expr.Ref(selector.field(), false)));
        }
    }

    boolean hasSelectors() {
        return !selectors.isEmpty();
    }

    /** Counts a message under each of its selections. */
    void count(Message message, Direction direction, boolean paired, Consumer<ExchangeCounts> counter) {
        Map<ProbeClues.LinkSelector, CompiledExpr> own =
                selectors.isEmpty() ? null : selectors.get(message.type().protocol());
        if (own == null || selections.size() > MAX_SELECTIONS) {
            return;
        }
        List<Selection> selected = new ArrayList<>(List.of(totals.computeIfAbsent(direction, same -> new Selection())));
        own.forEach((selector, field) -> {
            long cell = field.singleCell(message, message);
            long value = ValueCell.isInteger(cell) ? ValueCell.integer(cell) : -1;
            if (value >= 0 && value < MAX_VALUE) {
                Key key = new Key(direction, selector, value % selector.values());
                Selection selection = selections.computeIfAbsent(key, same -> new Selection());
                selection.values.set((int) value);
                selected.add(selection);
            }
        });
        for (Selection selection : selected) {
            counter.accept(selection.exchanges);
            selection.firstUnpaired =
                    selection.firstUnpaired == null && !paired ? Witness.of(message) : selection.firstUnpaired;
        }
    }

    void conclude(Set<Direction> lostWhole, CorrectionsBuilder corrections) {
        Set<Direction> done = new HashSet<>(lostWhole);
        List<String> evidence = new ArrayList<>();
        totals.forEach((direction, total) -> {
            if (total.firstUnpaired != null && isThinnedOut(direction) && done.add(direction)) {
                done.add(direction.reverse);
                corrections.lose(Hole.Cause.OTHER_LINK, direction, Hole.Scope.WHOLE_LINK, total.firstUnpaired);
                corrections.lose(Hole.Cause.OTHER_LINK, direction.reverse, Hole.Scope.WHOLE_LINK, total.firstUnpaired);
                evidence.add("between " + direction.source.shown() + " and " + direction.destination.shown()
                        + ", over a quarter of both requests and answers have no partner, such as "
                        + corrections.message(total.firstUnpaired));
            }
        });
        selections.forEach((key, selection) -> {
            Direction seen = key.direction();
            ExchangeCounts counts = selection.exchanges;
            if (counts.paired() == 0
                    && counts.sentOnce + counts.unasked >= MIN_SIGNS
                    && !counts.showDeadPeer()
                    && total(seen, ExchangeCounts::paired) > 0
                    && !done.contains(seen.reverse)) {
                Message witness = requireNonNull(selection.firstUnpaired);
                Set<String> values =
                        selection.values.stream().mapToObj(Integer::toString).collect(Collectors.toSet());
                corrections.lose(
                        Hole.Cause.OTHER_LINK,
                        seen.reverse,
                        new Hole.Scope(key.selector().field(), values),
                        witness);
                evidence.add("messages " + seen.reverse + " are missing only for some values of "
                        + key.selector().field().name() + ", such as that of " + corrections.message(witness));
            }
        });
        if (!evidence.isEmpty()) {
            corrections.warn(
                    "the load seems to be shared with a link that was not captured: " + evidence.get(0),
                    Hole.Cause.OTHER_LINK.cure());
        }
    }

    private boolean isThinnedOut(Direction link) {
        long pairs = total(link, counts -> counts.answered);
        long least = Math.min(total(link, counts -> counts.sentOnce), total(link, counts -> counts.unasked));
        return least >= MIN_UNPAIRED && 3 * least > pairs && 4 * pairs >= least;
    }

    /** A count over both directions of a link. */
    private long total(Direction link, ToLongFunction<ExchangeCounts> count) {
        return Stream.of(link, link.reverse)
                .distinct()
                .filter(totals::containsKey)
                .mapToLong(direction -> count.applyAsLong(requireNonNull(totals.get(direction)).exchanges))
                .sum();
    }
}
