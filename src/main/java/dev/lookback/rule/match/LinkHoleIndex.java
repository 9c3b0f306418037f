package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The holes that concern only one link, or some of its sessions. A capture may have thousands, so all patterns share this
 * one index. Without it, a scanner that a proxy ignores would put the proxy's other calls in doubt.
 *
 * <p>It is asked only about windows that end now, so of holes that are alike it keeps the one that ends last.
 */
public final class LinkHoleIndex {
    /** A link, and a value of a field of the messages on it; for the whole link, the field is null. */
    private record Place(String nodes, @Nullable Field field, String value) {}

    private final PatternCompiler compiler;
    private final Map<Place, List<Hole>> byPlace = new HashMap<>();
    private final Map<Field, Expr> scopeFields = new LinkedHashMap<>();

    /** The holes of whole links, under each of their two nodes, and all together. */
    private final Map<String, List<Hole>> byNode = new HashMap<>();

    private final List<Hole> onAnyLink = new ArrayList<>();

    LinkHoleIndex(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    /** Files a hole, and returns true, if it has a scope. */
    public boolean takes(Hole hole) {
        Hole.Scope scope = hole.scope();
        if (scope == null) {
            return false;
        }
        Message shadow = hole.shadow();
        Field field = scope.field();
        if (field != null) {
            scopeFields.put(field, new Expr.Ref(field, false));
            scope.values().forEach(value -> file(byPlace, new Place(shadow.nodes(), field, value), hole));
        } else {
            file(byPlace, new Place(shadow.nodes(), null, ""), hole);
            file(byNode, shadow.source().shown(), hole);
            file(byNode, shadow.destination().shown(), hole);
            keepLast(onAnyLink, hole);
        }
        return true;
    }

    private static <K> void file(Map<K, List<Hole>> table, K key, Hole hole) {
        keepLast(table.computeIfAbsent(key, same -> new ArrayList<>(1)), hole);
    }

    private static void keepLast(List<Hole> holes, Hole hole) {
        holes.removeIf(other -> other.until() <= hole.until()
                && other.protocols().equals(hole.protocols())
                && other.shadow().source().equals(hole.shadow().source())
                && other.shadow().destination().equals(hole.shadow().destination()));
        holes.add(hole);
    }

    /** A hole that could hide a match for a parent between two clocks. Without a parent, any key counts. */
    @Nullable
    BlindSpot find(CompiledPattern pattern, @Nullable Message parent, KeyExtractor parentKey, long from, long until) {
        if (byPlace.isEmpty()) {
            return null;
        }
        for (Hole hole : near(pattern, parent)) {
            if (hole.until() >= from
                    && hole.clock() <= until
                    && pattern.mayBeHiddenBy(hole)
                    && (parent == null || mayBeEqual(pattern.ownKey(), hole.shadow(), parentKey, parent))) {
                return BlindSpot.of(hole);
            }
        }
        return null;
    }

    private static boolean mayBeEqual(KeyExtractor ownKey, Message shadow, KeyExtractor parentKey, Message parent) {
        List<@Nullable List<String>> known = knownTexts(ownKey.terms(shadow));
        List<@Nullable List<String>> wanted = knownTexts(parentKey.terms(parent));
        for (int i = 0; i < known.size(); i++) {
            List<String> own = known.get(i);
            List<String> other = wanted.get(i);
            if (own != null && other != null && !other.isEmpty() && Collections.disjoint(own, other)) {
                return false;
            }
        }
        return true;
    }

    /** Each term's values; null if they are in doubt. */
    private static List<@Nullable List<String>> knownTexts(ValueList[] terms) {
        List<@Nullable List<String>> texts = new ArrayList<>();
        for (ValueList term : terms) {
            texts.add(
                    term.doubtful()
                            ? null
                            : term.toList().stream().map(Value::text).toList());
        }
        return texts;
    }

    private List<Hole> near(CompiledPattern pattern, @Nullable Message parent) {
        if (parent == null) {
            return onAnyLink;
        }
        List<Hole> near = new ArrayList<>();
        String nodes = parent.nodes();
        if (pattern.namesNodes()) {
            near.addAll(onAnyLink);
        } else if (pattern.selection().protocol().equals(parent.type().protocol())) {
            near.addAll(byPlace.getOrDefault(new Place(nodes, null, ""), List.of()));
        } else {
            // Another protocol mostly runs on another link of one of the parent's nodes.
            near.addAll(byNode.getOrDefault(parent.source().shown(), List.of()));
            near.addAll(byNode.getOrDefault(parent.destination().shown(), List.of()));
        }
        scopeFields.forEach((field, ref) -> compiler.texts(ref, parent)
                .forEach(value -> near.addAll(byPlace.getOrDefault(new Place(nodes, field, value), List.of()))));
        return near;
    }
}
