package dev.lookback.scenario.record;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.verdict.MessageWithFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups the messages of a run into sessions, by the values of their protocols' session fields. */
final class SessionFinder {
    private final List<Integer> parents = new ArrayList<>();
    private final Map<List<String>, Integer> firstWith = new HashMap<>();

    private SessionFinder() {}

    /** In the order of their first messages. Messages that have no session field are one session for each pair of nodes. */
    static List<List<MessageWithFields>> sessions(List<MessageWithFields> run, ProtocolCatalog catalog) {
        SessionFinder finder = new SessionFinder();
        for (int i = 0; i < run.size(); i++) {
            finder.parents.add(i);
            for (List<String> key : keys(run.get(i), catalog)) {
                finder.join(i, finder.firstWith.computeIfAbsent(key, k -> finder.parents.size() - 1));
            }
        }
        Map<Integer, List<MessageWithFields>> sessions = new LinkedHashMap<>();
        for (int i = 0; i < run.size(); i++) {
            sessions.computeIfAbsent(finder.root(i), root -> new ArrayList<>()).add(run.get(i));
        }
        return List.copyOf(sessions.values());
    }

    /** Whether a value is long enough that two messages do not have it by chance. */
    static boolean isDistinctive(String value) {
        return value.length() >= 6;
    }

    private static List<List<String>> keys(MessageWithFields listed, ProtocolCatalog catalog) {
        Message message = listed.message();
        String name = message.type().protocol();
        Protocol protocol = catalog.protocol(name);
        String ends = message.nodes();
        List<List<String>> keys = new ArrayList<>();
        for (Field field : protocol == null ? List.<Field>of() : protocol.session()) {
            for (Value value : listed.fields().getOrDefault(field.name(), List.of())) {
                if (!value.isNumber() || isDistinctive(value.text())) {
                    keys.add(List.of(name, value.text()));
                } else if (!value.text().equals("0")) {
                    keys.add(List.of(name, value.text(), field.name(), ends));
                }
            }
        }
        return keys.isEmpty() ? List.of(List.of(name, "", "", ends)) : keys;
    }

    private int root(int index) {
        int root = index;
        while (parents.get(root) != root) {
            parents.set(root, parents.get(parents.get(root)));
            root = parents.get(root);
        }
        return root;
    }

    private void join(int a, int b) {
        int rootOfA = root(a);
        int rootOfB = root(b);
        parents.set(Math.max(rootOfA, rootOfB), Math.min(rootOfA, rootOfB));
    }
}
