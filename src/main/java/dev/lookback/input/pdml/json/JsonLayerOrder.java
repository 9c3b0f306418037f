package dev.lookback.input.pdml.json;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** EK, and JSON with {@code --no-duplicate-keys}, group equal names. This puts layers and SCTP chunks back in order. */
final class JsonLayerOrder {
    private static final Map<String, String> CHUNK_FIELDS = Map.of(
            "0", "sctp.data_", "1", "sctp.init_", "2", "sctp.initack_", "3", "sctp.sack_", "7", "sctp.shutdown_");
    private static final List<String> OF_EVERY_CHUNK =
            List.of("sctp.chunk_type", "sctp.chunk_flags", "sctp.chunk_length");

    private JsonLayerOrder() {}

    /** {@code protocols} is the packet's {@code frame.protocols}, in which a bundle has SCTP only once. */
    static List<JsonLayer> restore(List<JsonLayer> layers, List<String> protocols) {
        layers.stream().filter(layer -> layer.name.equals("sctp")).forEach(JsonLayerOrder::restoreChunks);
        Map<JsonLayer, Integer> ranks = new HashMap<>();
        Map<String, Integer> lastIndex = new HashMap<>();
        List<JsonLayer> furtherChunks = new ArrayList<>();
        int rank = -1;
        boolean grouped = false;
        for (int i = 0; i < layers.size(); i++) {
            JsonLayer layer = layers.get(i);
            grouped |= i > 0 && layers.get(i - 1).name.equals(layer.name);
            int from = lastIndex.getOrDefault(layer.name, -1) + 1;
            int found = protocols.subList(from, protocols.size()).indexOf(layer.name);
            if (found >= 0) {
                rank = from + found;
                lastIndex.put(layer.name, rank);
            }
            if (found < 0 && from > 0 && layer.name.equals("sctp")) {
                furtherChunks.add(layer);
            } else {
                ranks.put(layer, rank);
            }
        }
        if (!grouped) {
            return layers;
        }
        List<JsonLayer> ordered = new ArrayList<>(layers);
        ordered.removeIf(layer -> !ranks.containsKey(layer));
        ordered.sort(Comparator.comparingInt(layer -> ranks.getOrDefault(layer, 0)));
        insertChunks(ordered, furtherChunks);
        return ordered;
    }

    /** Each further chunk stands before the next layer of the protocol that SCTP carries. */
    private static void insertChunks(List<JsonLayer> ordered, List<JsonLayer> chunks) {
        int at = 0;
        while (at < ordered.size() && !ordered.get(at).name.equals("sctp")) {
            at++;
        }
        String carried = ++at < ordered.size() ? ordered.get(at).name : "";
        for (JsonLayer chunk : chunks) {
            do {
                at++;
            } while (at < ordered.size() && !ordered.get(at).name.equals(carried));
            at = Math.min(at, ordered.size());
            ordered.add(at++, chunk);
        }
    }

    /** Gives each chunk its own fields. One that has a twin with {@code _raw} is a relative number, and is left out. */
    private static void restoreChunks(JsonLayer sctp) {
        Map<String, Deque<JsonLayer.Field>> byName = new LinkedHashMap<>();
        sctp.fields.forEach(field ->
                byName.computeIfAbsent(field.name(), same -> new ArrayDeque<>()).add(field));
        List<String> types = sctp.all("sctp.chunk_type");
        for (String name : List.copyOf(byName.keySet())) {
            Deque<JsonLayer.Field> absolute = byName.get(name + "_raw");
            if (absolute != null) {
                // With -x, EK has the bytes of the relative numbers under the same name, before the absolute ones.
                int count = requireNonNull(byName.remove(name)).size();
                boolean onlyBytes = !sctp.raw.isEmpty() && absolute.size() == count && isEkBytes(sctp);
                while (absolute.size() > count) {
                    absolute.remove();
                }
                if (onlyBytes) {
                    absolute.clear();
                    sctp.all(name).forEach(show -> absolute.add(new JsonLayer.Field(name + "_raw", show)));
                }
            }
        }
        List<JsonLayer.Field> chunks = new ArrayList<>();
        for (String type : types) {
            OF_EVERY_CHUNK.forEach(name -> moveOne(byName.get(name), chunks));
            String prefix = CHUNK_FIELDS.get(type);
            byName.forEach(
                    (name, values) -> moveOne(prefix != null && name.startsWith(prefix) ? values : null, chunks));
        }
        sctp.fields.clear();
        byName.values()
                .forEach(rest -> rest.forEach(
                        field -> (field.name().startsWith("sctp.fragment") ? chunks : sctp.fields).add(field)));
        sctp.fields.addAll(chunks);
    }

    private static boolean isEkBytes(JsonLayer sctp) {
        return !sctp.first("sctp_sctp_chunk_type_raw").isEmpty();
    }

    private static void moveOne(@Nullable Deque<JsonLayer.Field> from, List<JsonLayer.Field> to) {
        if (from != null && !from.isEmpty()) {
            to.add(from.remove());
        }
    }
}
