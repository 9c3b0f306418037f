package dev.lookback.packs.media;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Checks many calls in one capture, one after the other, and tells what was found in each. */
final class Outcomes {
    private static final long START = 1_700_000_000_000L * Script.MS;
    private static final List<String> PARTS =
            List.of("sdp", "offer-answer", "answers", "session-changes", "media", "dtmf");

    private final List<Captured> packets = new ArrayList<>();
    private final TreeMap<Integer, String> byFirstFrame = new TreeMap<>();

    /** Adds a call without the SIP packet of this number, or with all for -1. Returns how many SIP packets it has. */
    int add(String name, Consumer<Script> steps, int lost) {
        Script script = new Script("call" + byFirstFrame.size(), START + byFirstFrame.size() * 100_000L * Script.MS);
        steps.accept(script);
        // The calls share their sockets, so each must be over before the next.
        script.bye(script.a);
        if (lost >= 0) {
            script.packets.remove((int) script.signalling.get(lost));
        }
        byFirstFrame.put(packets.size() + 1, name);
        packets.addAll(script.packets);
        return script.signalling.size();
    }

    /** For each call, the media rules that it breaks and the trouble that its media has. */
    Map<String, Set<String>> found() {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        byFirstFrame.values().forEach(name -> found.put(name, new TreeSet<>()));
        List<String> arguments = new ArrayList<>();
        PARTS.forEach(part -> arguments.addAll(List.of("-i", "invariants/sip/" + part + ".xml")));
        Run run = Run.check(new Capture(Capture.RAW_IP, packets).file(), arguments);
        for (String failure : run.failures()) {
            String[] idAndFrame = failure.split("@", -1);
            found.get(callAt(Integer.parseInt(idAndFrame[1]))).add(idAndFrame[0].substring("sip.".length()));
        }
        for (JsonNode procedure : run.trace().get("procedures")) {
            for (JsonNode trouble : procedure.get("protocol").asText().equals("media")
                    ? procedure.get("troubles")
                    : List.<JsonNode>of()) {
                trouble.get("frames")
                        .forEach(frame -> found.get(callAt(frame.asInt()))
                                .add(trouble.get("text").asText()));
            }
        }
        return found;
    }

    private String callAt(int frame) {
        return byFirstFrame.floorEntry(frame).getValue();
    }
}
