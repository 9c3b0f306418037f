package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Headless Chromium on one page, driven through the DevTools protocol on a pipe. It can resolve no host. */
public final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String LAUNCH = """
            exec chromium --headless --no-sandbox --disable-gpu --disable-background-networking \
            --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$0" --remote-debugging-pipe \
            3<&0 4>&1 </dev/null >/dev/null 2>&1""";

    private final Process process;
    private final List<JsonNode> events = new ArrayList<>();
    private String session = "";
    private String page = "";
    private int calls;

    public Browser() throws IOException {
        Tools.need("chromium");
        process = new ProcessBuilder("sh", "-c", LAUNCH, Scratch.file("chromium", "") + ".profile").start();
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
        call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    }

    public void open(String html) throws IOException {
        page = Scratch.file("page.html", html).toUri().toString();
        events.clear();
        call("Page.navigate", Map.of("url", page));
        while (events.stream().noneMatch(event -> event.path("method").asText().equals("Page.loadEventFired"))) {
            events.add(read());
        }
    }

    public JsonNode evaluate(String expression) throws IOException {
        JsonNode result = call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        assertThat(result.has("exceptionDetails")).as(result.toString()).isFalse();
        return result.get("result").path("value");
    }

    /** The text of each element that matches and can be seen. */
    public List<String> visible(String selector) throws IOException {
        List<String> texts = new ArrayList<>();
        evaluate("[...document.querySelectorAll(" + JSON.writeValueAsString(selector)
                        + ")].filter(one => one.checkVisibility()).map(one => one.textContent)")
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    /** Clicks with the mouse in the middle of the first element that matches. */
    public void click(String selector) throws IOException {
        JsonNode at =
                evaluate("(one => { one.scrollIntoView({block: 'center'}); const box = one.getBoundingClientRect();"
                        + " return [box.x + box.width / 2, box.y + box.height / 2]; })(document.querySelector("
                        + JSON.writeValueAsString(selector) + "))");
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call(
                    "Input.dispatchMouseEvent",
                    Map.of("type", type, "x", at.get(0), "y", at.get(1), "button", "left", "clickCount", 1));
        }
    }

    public void type(String text) throws IOException {
        call("Input.insertText", Map.of("text", text));
    }

    /** Whatever the page has logged, thrown or requested besides itself. */
    public List<String> complaints() {
        return events.stream()
                .filter(event -> switch (event.path("method").asText()) {
                    case "Log.entryAdded",
                            "Runtime.exceptionThrown",
                            "Runtime.consoleAPICalled",
                            "Page.javascriptDialogOpening" -> true;
                    case "Network.requestWillBeSent" ->
                        !Set.of(page, "data:,")
                                .contains(event.at("/params/request/url").asText());
                    default -> false;
                })
                .map(JsonNode::toString)
                .toList();
    }

    public JsonNode call(String method, Map<String, Object> parameters) throws IOException {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            request.put("sessionId", session);
        }
        process.getOutputStream().write((JSON.writeValueAsString(request) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        JsonNode reply = read();
        for (; reply.path("id").asInt() != calls; reply = read()) {
            events.add(reply);
        }
        assertThat(reply.has("error")).as(reply.toString()).isFalse();
        return reply.get("result");
    }

    private JsonNode read() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next; (next = process.getInputStream().read()) != 0; ) {
            if (next < 0) {
                throw new EOFException("chromium has ended");
            }
            message.write(next);
        }
        return JSON.readTree(message.toByteArray());
    }

    /** Chromium ends when its pipe does. */
    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        var unused = process.onExit()
                .completeOnTimeout(process, 20, TimeUnit.SECONDS)
                .join();
        process.destroy();
    }
}
