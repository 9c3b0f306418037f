package dev.lookback.scenario.record;

import dev.lookback.event.value.Field;
import dev.lookback.scenario.record.RecordedMessage.Item;
import dev.lookback.scenario.record.RecordedMessage.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merges several runs of a test, keeping the sessions, messages and values that all of them have. */
final class RunMerger {
    /** Two sessions are aligned exactly if their table has at most this many cells, and greedily otherwise. */
    private static final long LARGEST_TABLE = 16_000_000;

    /**
     * A session that every run has.
     *
     * @param chain the messages that come in the same order in all
     * @param unordered the messages that all runs have in varying places, by the index of the chain message before them
     */
    record Session(List<RecordedMessage> chain, Map<Integer, List<RecordedMessage>> unordered) {}

    final List<Session> sessions = new ArrayList<>();
    /** The messages that only some runs have. */
    final Set<Shape> optional = new LinkedHashSet<>();

    RunMerger(List<List<RecordedMessage>> firstRun) {
        firstRun.forEach(session -> sessions.add(new Session(session, Map.of())));
    }

    /** Merges in one more run. Sessions are paired by equal lists of messages, and then by equal first messages. */
    void add(List<List<RecordedMessage>> run) {
        List<List<RecordedMessage>> others = new ArrayList<>(run);
        Map<Integer, List<RecordedMessage>> partners = new HashMap<>();
        pair(
                others,
                partners,
                session -> session.stream().map(RecordedMessage::shape).toList());
        pair(others, partners, session -> List.of(session.get(0).shape()));
        List<Session> before = List.copyOf(sessions);
        sessions.clear();
        for (int i = 0; i < before.size(); i++) {
            List<RecordedMessage> partner = partners.get(i);
            if (partner == null) {
                allow(before.get(i).chain().stream());
                allow(before.get(i).unordered().values().stream().flatMap(List::stream));
            } else {
                sessions.add(merge(before.get(i), partner));
            }
        }
        allow(others.stream().flatMap(List::stream));
    }

    private void pair(
            List<List<RecordedMessage>> others,
            Map<Integer, List<RecordedMessage>> partners,
            Function<List<RecordedMessage>, List<Shape>> pairingKey) {
        Map<List<Shape>, Deque<List<RecordedMessage>>> alike = new LinkedHashMap<>();
        others.forEach(other -> alike.computeIfAbsent(pairingKey.apply(other), key -> new ArrayDeque<>())
                .add(other));
        for (int i = 0; i < sessions.size(); i++) {
            Deque<List<RecordedMessage>> candidates =
                    alike.get(pairingKey.apply(sessions.get(i).chain()));
            if (!partners.containsKey(i) && candidates != null && !candidates.isEmpty()) {
                partners.put(i, candidates.remove());
            }
        }
        others.clear();
        alike.values().forEach(others::addAll);
    }

    private void allow(Stream<RecordedMessage> messages) {
        messages.map(message ->
                        new Shape(message.shape().protocol(), message.shape().name(), "", ""))
                .forEach(optional::add);
    }

    private Session merge(Session ours, List<RecordedMessage> theirs) {
        int[] partner = align(ours.chain(), theirs);
        List<RecordedMessage> chain = new ArrayList<>();
        List<Map.Entry<Integer, RecordedMessage>> ourRest = new ArrayList<>();
        List<Map.Entry<Integer, RecordedMessage>> theirRest = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < partner.length; i++) {
            if (partner[i] < 0) {
                ourRest.add(Map.entry(chain.size() - 1, ours.chain().get(i)));
            } else {
                theirs.subList(next, partner[i])
                        .forEach(message -> theirRest.add(Map.entry(chain.size() - 1, message)));
                next = partner[i] + 1;
                chain.add(common(ours.chain().get(i), theirs.get(partner[i])));
            }
            ours.unordered()
                    .getOrDefault(i, List.of())
                    .forEach(message -> ourRest.add(Map.entry(chain.size() - 1, message)));
        }
        theirs.subList(next, theirs.size()).forEach(message -> theirRest.add(Map.entry(chain.size() - 1, message)));
        Map<Integer, List<RecordedMessage>> unordered = new TreeMap<>();
        for (Map.Entry<Integer, RecordedMessage> rest : ourRest) {
            Map.Entry<Integer, RecordedMessage> counterpart = theirRest.stream()
                    .filter(other ->
                            other.getValue().shape().equals(rest.getValue().shape()))
                    .findFirst()
                    .orElse(null);
            if (counterpart != null
                    && Math.min(rest.getKey(), counterpart.getKey()) >= 0
                    && theirRest.remove(counterpart)) {
                unordered
                        .computeIfAbsent(Math.min(rest.getKey(), counterpart.getKey()), at -> new ArrayList<>())
                        .add(common(rest.getValue(), counterpart.getValue()));
            } else {
                allow(Stream.of(rest.getValue()));
            }
        }
        allow(theirRest.stream().map(Map.Entry::getValue));
        return new Session(chain, unordered);
    }

    /** For each of our messages, its place in theirs in a longest common subsequence, or -1. */
    private static int[] align(List<RecordedMessage> ours, List<RecordedMessage> theirs) {
        boolean exact = (long) ours.size() * theirs.size() <= LARGEST_TABLE;
        int[][] longest = new int[exact ? ours.size() + 1 : 0][theirs.size() + 1];
        for (int i = exact ? ours.size() - 1 : -1; i >= 0; i--) {
            for (int j = theirs.size() - 1; j >= 0; j--) {
                longest[i][j] = ours.get(i).shape().equals(theirs.get(j).shape())
                        ? longest[i + 1][j + 1] + 1
                        : Math.max(longest[i + 1][j], longest[i][j + 1]);
            }
        }
        int[] partner = new int[ours.size()];
        Arrays.fill(partner, -1);
        for (int i = 0, j = 0; i < ours.size() && j < theirs.size(); ) {
            if (ours.get(i).shape().equals(theirs.get(j).shape())) {
                partner[i++] = j++;
            } else if (exact ? longest[i + 1][j] >= longest[i][j + 1] : ours.size() - i > theirs.size() - j) {
                i++;
            } else {
                j++;
            }
        }
        return partner;
    }

    /** Two values stay correlated only if both runs correlate them. A constant that differs is dropped. */
    private static RecordedMessage common(RecordedMessage ours, RecordedMessage theirs) {
        Map<Field, List<Item>> fields = new LinkedHashMap<>();
        ours.fields().forEach((field, items) -> {
            List<Item> others = theirs.fields().get(field);
            if (others != null
                    && items.size() == others.size()
                    && items.stream().anyMatch(Item::correlated)) {
                List<Item> joined = new ArrayList<>();
                for (int i = 0; i < items.size(); i++) {
                    joined.add(
                            new Item(items.get(i).text() + "\n" + others.get(i).text(), true));
                }
                fields.put(field, joined);
            } else if (items.equals(others)) {
                fields.put(field, items);
            }
        });
        return new RecordedMessage(
                ours.shape(),
                fields,
                Stream.concat(ours.clocks().stream(), theirs.clocks().stream()).toList());
    }
}
