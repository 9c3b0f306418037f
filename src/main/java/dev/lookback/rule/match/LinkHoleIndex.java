package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Of the holes with the same protocols and ends, the one that ends last. */
    private static final class LastHoles {
        private record Kind(Set<String> protocols, Endpoint source, Endpoint destination) {}

        private final Map<Kind, Hole> byKind = new LinkedHashMap<>(2);

        void add(Hole hole) {
            Kind kind = new Kind(
                    hole.protocols(), hole.shadow().source(), hole.shadow().destination());
            byKind.merge(kind, hole, (old, same) -> old.until() > hole.until() ? old : hole);
        }

        Collection<Hole> all() {
            return byKind.values();
        }
    }

    private final PatternCompiler compiler;
    private final Map<Place, LastHoles> byPlace = new HashMap<>();
    private final Map<Field, Expr> scopeFields = new LinkedHashMap<>();

    /** The holes of whole links, under each of their two nodes, and all together. */
    private final Map<String, LastHoles> byNode = new HashMap<>();

    private final LastHoles onAnyLink = new LastHoles();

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
            onAnyLink.add(hole);
        }
        return true;
    }

    private static <K> void file(Map<K, LastHoles> table, K key, Hole hole) {
        table.computeIfAbsent(key, same -> new LastHoles()).add(hole);
    }

    private static <K> Collection<Hole> holesAt(Map<K, LastHoles> table, K key) {
        LastHoles holes = table.get(key);
        return holes == null ? List.of() : holes.all();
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

    private Collection<Hole> near(CompiledPattern pattern, @Nullable Message parent) {
        if (parent == null) {
            return onAnyLink.all();
        }
        List<Hole> near = new ArrayList<>();
        String nodes = parent.nodes();
        if (pattern.namesNodes()) {
            near.addAll(onAnyLink.all());
        } else if (pattern.selection().protocol().equals(parent.type().protocol())) {
            near.addAll(holesAt(byPlace, new Place(nodes, null, "")));
        } else {
            // Another protocol mostly runs on another link of one of the parent's nodes.
            near.addAll(holesAt(byNode, parent.source().shown()));
            near.addAll(holesAt(byNode, parent.destination().shown()));
        }
        scopeFields.forEach((field, ref) -> compiler.texts(ref, parent)
                .forEach(value -> near.addAll(holesAt(byPlace, new Place(nodes, field, value)))));
        return near;
    }
}
