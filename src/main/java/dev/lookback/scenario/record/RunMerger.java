package dev.lookback.scenario.record;

import dev.lookback.event.value.Field;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What several runs agree on. */
final class RunMerger {
    /** A session too long to align with another in reasonable time is aligned greedily. */
    private static final long LARGEST_TABLE = 16_000_000;

    /**
     * A session that every run has.
     *
     * @param chain the messages that come in the same order in all
     * @param loose the others that all have, by the index in the chain of the last message that always precedes them
     */
    record Session(List<RecordedMessage> chain, Map<Integer, List<RecordedMessage>> loose) {}

    final List<Session> sessions = new ArrayList<>();
    /** The messages that only some runs have. */
    final Set<RecordedMessage.Shape> optional = new LinkedHashSet<>();

    RunMerger(List<List<RecordedMessage>> firstRun) {
        firstRun.forEach(session -> sessions.add(new Session(session, Map.of())));
    }

    /** Narrows the agreement by one more run. Sessions pair up if they have the same messages, else if they start alike. */
    void narrow(List<List<RecordedMessage>> run) {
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
                allow(before.get(i).loose().values().stream().flatMap(List::stream));
            } else {
                sessions.add(merge(before.get(i), partner));
            }
        }
        allow(others.stream().flatMap(List::stream));
    }

    private void pair(
            List<List<RecordedMessage>> others,
            Map<Integer, List<RecordedMessage>> partners,
            Function<List<RecordedMessage>, List<RecordedMessage.Shape>> likeness) {
        Map<List<RecordedMessage.Shape>, Deque<List<RecordedMessage>>> alike = new LinkedHashMap<>();
        others.forEach(other -> alike.computeIfAbsent(likeness.apply(other), key -> new ArrayDeque<>())
                .add(other));
        for (int i = 0; i < sessions.size(); i++) {
            Deque<List<RecordedMessage>> candidates =
                    alike.get(likeness.apply(sessions.get(i).chain()));
            if (!partners.containsKey(i) && candidates != null && !candidates.isEmpty()) {
                partners.put(i, candidates.remove());
            }
        }
        others.clear();
        alike.values().forEach(others::addAll);
    }

    private void allow(Stream<RecordedMessage> messages) {
        messages.map(seen -> new RecordedMessage.Shape(
                        seen.shape().protocol(), seen.shape().name(), "", ""))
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
                theirs.subList(next, partner[i]).forEach(seen -> theirRest.add(Map.entry(chain.size() - 1, seen)));
                next = partner[i] + 1;
                chain.add(common(ours.chain().get(i), theirs.get(partner[i])));
            }
            ours.loose().getOrDefault(i, List.of()).forEach(seen -> ourRest.add(Map.entry(chain.size() - 1, seen)));
        }
        theirs.subList(next, theirs.size()).forEach(seen -> theirRest.add(Map.entry(chain.size() - 1, seen)));
        Map<Integer, List<RecordedMessage>> loose = new TreeMap<>();
        for (Map.Entry<Integer, RecordedMessage> rest : ourRest) {
            Map.Entry<Integer, RecordedMessage> twin = theirRest.stream()
                    .filter(other ->
                            other.getValue().shape().equals(rest.getValue().shape()))
                    .findFirst()
                    .orElse(null);
            if (twin != null && Math.min(rest.getKey(), twin.getKey()) >= 0 && theirRest.remove(twin)) {
                loose.computeIfAbsent(Math.min(rest.getKey(), twin.getKey()), at -> new ArrayList<>())
                        .add(common(rest.getValue(), twin.getValue()));
            } else {
                allow(Stream.of(rest.getValue()));
            }
        }
        allow(theirRest.stream().map(Map.Entry::getValue));
        return new Session(chain, loose);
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

    /** Two values are tied together in the result only where they are in both runs. A constant that differs is dropped. */
    private static RecordedMessage common(RecordedMessage ours, RecordedMessage theirs) {
        Map<Field, List<RecordedMessage.Item>> fields = new LinkedHashMap<>();
        ours.fields().forEach((field, items) -> {
            List<RecordedMessage.Item> others = theirs.fields().getOrDefault(field, List.of());
            if (items.size() == others.size() && items.get(0).tied()) {
                fields.put(
                        field,
                        IntStream.range(0, items.size())
                                .mapToObj(i -> new RecordedMessage.Item(
                                        items.get(i).text() + "\n"
                                                + others.get(i).text(),
                                        true))
                                .toList());
            } else if (items.equals(others)) {
                fields.put(field, items);
            }
        });
        return new RecordedMessage(ours.shape(), fields);
    }
}
