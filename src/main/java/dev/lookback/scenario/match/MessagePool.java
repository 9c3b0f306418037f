package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.network.Network;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem.ExpectedField;
import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a run, the node that owns each, and hash indexes on them. A message's "place" is its index in the
 * list. Expectations that fix the same fields share an index, so finding the few messages that could match takes one
 * look-up, however long the run is.
 */
final class MessagePool {
    private static final int MAX_KEYS = 256;

    /** The key of an index: any one value of each expression, and the whole list of values of each field. */
    private record IndexSpec(String protocol, List<String> names, List<Expr> anyOf, List<Field> allOf) {}

    /** The places of the messages with one key. {@code skips} jumps over runs of messages that are taken. */
    final class Bucket {
        private int[] places = new int[1];
        private int[] skips = new int[1];
        private int size;

        private void add(int place) {
            if (size == places.length) {
                places = Arrays.copyOf(places, 2 * size);
                skips = Arrays.copyOf(skips, 2 * size);
            }
            places[size] = place;
            skips[size] = size + 1;
            size++;
        }

        int size() {
            return size;
        }

        int place(int index) {
            return places[index];
        }

        /** The first index whose place is at least this. */
        int from(int place) {
            int found = Arrays.binarySearch(places, 0, size, place);
            return found >= 0 ? found : -found - 1;
        }

        /** The first index from this one whose message is free. A message that is taken stays so. */
        int free(int index) {
            int free = index;
            while (free < size && owners[places[free]] != null) {
                free = skips[free];
            }
            for (int at = index, next; at < free; at = next) {
                next = skips[at];
                skips[at] = free;
            }
            return free;
        }
    }

    final List<Message> messages;
    final BitSet truncated = new BitSet();
    final @Nullable MatchNode[] owners;
    private final ExpectationEvaluator evaluator;
    private final Network network;
    private final Map<IndexSpec, Map<List<String>, Bucket>> indexes = new HashMap<>();
    private final Map<MessageType, List<Integer>> byType = new HashMap<>();
    private final IdentityHashMap<MessagePattern, Bucket> byPattern = new IdentityHashMap<>();
    private final Bucket empty = new Bucket();

    MessagePool(List<Message> messages, ExpectationEvaluator evaluator, Network network) {
        this.messages = messages;
        this.owners = new MatchNode[messages.size()];
        this.evaluator = evaluator;
        this.network = network;
        for (int place = 0; place < messages.size(); place++) {
            truncated.set(place, messages.get(place).isTruncated());
            byType.computeIfAbsent(messages.get(place).type(), type -> new ArrayList<>())
                    .add(place);
        }
    }

    /** The place of the first message at or after a time. */
    int firstAt(long clock) {
        int low = 0;
        for (int high = messages.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (messages.get(middle).clock() < clock) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A bucket that holds every message which matches the pattern and has these values; it may hold others too. */
    Bucket bucket(
            MessagePattern pattern, @Nullable Message cause, List<ExpectedField> values, CorrelationValues bound) {
        return values.isEmpty() && pattern.key().isEmpty()
                ? byPattern.computeIfAbsent(pattern, same -> lookUp(pattern, cause, values, bound))
                : lookUp(pattern, cause, values, bound);
    }

    private Bucket lookUp(
            MessagePattern pattern, @Nullable Message cause, List<ExpectedField> values, CorrelationValues bound) {
        MessagePattern.Selection selection = pattern.selection();
        Map<Expr, String> anyOf = new LinkedHashMap<>();
        fixEnd(BuiltinField.SRC, selection.from(), anyOf);
        fixEnd(BuiltinField.DST, selection.to(), anyOf);
        selection.where().conjuncts().forEach(term -> fixConstant(term, anyOf));
        for (MessagePattern.KeyTerm term : cause == null ? List.<MessagePattern.KeyTerm>of() : pattern.key()) {
            List<String> theirs = evaluator.texts(term.parent(), requireNonNull(cause));
            if (theirs.size() == 1) {
                anyOf.put(term.own(), theirs.get(0));
            }
        }
        List<String> key = new ArrayList<>(anyOf.values());
        List<Field> allOf = new ArrayList<>();
        for (ExpectedField wanted : values) {
            List<@Nullable String> known = new ArrayList<>();
            wanted.terms().forEach(term -> known.add(term.isCorrelation() ? bound.get(term.text()) : term.text()));
            if (!known.contains(null)) {
                allOf.add(wanted.field());
                key.add(String.join("\0", known));
            }
        }
        IndexSpec spec = new IndexSpec(selection.protocol(), selection.names(), List.copyOf(anyOf.keySet()), allOf);
        return indexes.computeIfAbsent(spec, s -> index(s, selection)).getOrDefault(key, empty);
    }

    /** Adds a sender or receiver to the key, if the set has one node and its name equals the field's value exactly. */
    private void fixEnd(BuiltinField end, List<NodeSet> sets, Map<Expr, String> anyOf) {
        for (NodeSet nodes : sets) {
            if (nodes.names().size() != 1
                    || !nodes.subnets().isEmpty()
                    || nodes.addresses().size() != 1) {
                continue;
            }
            String name = nodes.names().iterator().next();
            Endpoint address = nodes.addresses().get(0);
            boolean plain =
                    network.nodes().isEmpty() && address.port() == Endpoint.NO_PORT && name.equals(address.node());
            if (plain || network.nodes().containsKey(name)) {
                anyOf.put(new Expr.Ref(end.field(), false), name);
            }
        }
    }

    private static void fixConstant(Filter term, Map<Expr, String> anyOf) {
        if (term instanceof Filter.Compare compare
                && compare.relation() == Filter.Relation.EQUAL
                && compare.right() instanceof Expr.Literal literal) {
            fixConstant(compare.left(), literal, anyOf);
        } else if (term instanceof Filter.In in
                && in.members().size() == 1
                && in.members().get(0).low().equals(in.members().get(0).high())) {
            fixConstant(in.value(), in.members().get(0).low(), anyOf);
        }
    }

    private static void fixConstant(Expr expr, Expr.Literal literal, Map<Expr, String> anyOf) {
        String number = literal.number() == null ? literal.text() : Numbers.text(literal.number());
        if ((expr.type() == Field.Type.NUMBER || number.equals(literal.text()))
                && literal.bytes() == null
                && !expr.mayHoldBytes()
                && Subnet.parse(literal.text()) == null) {
            anyOf.put(expr, number);
        }
    }

    private Map<List<String>, Bucket> index(IndexSpec spec, MessagePattern.Selection selection) {
        Map<List<String>, Bucket> index = new HashMap<>();
        byType.entrySet().stream()
                .filter(type -> selection.admits(type.getKey()))
                .flatMap(type -> type.getValue().stream())
                .sorted()
                .forEach(place -> keys(spec, messages.get(place))
                        .forEach(key ->
                                index.computeIfAbsent(key, k -> new Bucket()).add(place)));
        return index;
    }

    private List<List<String>> keys(IndexSpec spec, Message message) {
        List<List<String>> keys = List.of(new ArrayList<>());
        for (Expr expr : spec.anyOf()) {
            List<List<String>> longer = new ArrayList<>();
            for (String value : new LinkedHashSet<>(evaluator.texts(expr, message))) {
                for (List<String> key : keys.subList(0, Math.min(keys.size(), MAX_KEYS))) {
                    longer.add(new ArrayList<>(key));
                    longer.get(longer.size() - 1).add(value);
                }
            }
            keys = longer;
        }
        for (Field field : spec.allOf()) {
            String values = String.join("\0", evaluator.texts(field, message));
            keys.forEach(key -> key.add(values));
        }
        return keys;
    }
}
