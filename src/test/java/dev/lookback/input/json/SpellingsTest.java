package dev.lookback.input.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON Lines may spell names, fields and ends as logs do. */
class SpellingsTest {
    private static JsonNode read(String members) {
        return Run.events(Scratch.file("log.jsonl", "{\"time\": 1, \"protocol\": \"sip\", " + members + "}"))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"200 OK, OK", "486 Busy, Busy-Here", "invite, INVITE", "session progress, Session-Progress", "FOO, FOO"
    })
    void names(String given, String name) {
        assertThat(read("\"name\": \"" + given + "\"").get("name").asText()).isEqualTo(name);
    }

    @Test
    void aStatusLineGivesTheCode() {
        assertThat(read("\"name\": \"486 Busy\"")
                        .at("/fields/sip.Status-Code/0")
                        .asInt())
                .isEqualTo(486);
    }

    @ParameterizedTest
    @CsvSource({
        "Call-Id, sip.Call-ID",
        "call_id, sip.Call-ID",
        "SIP.CALL-ID, sip.Call-ID",
        "user_agent, sip.User-Agent",
        "tenant, tenant"
    })
    void fields(String given, String field) {
        assertThat(read("\"" + given + "\": \"x\"")
                        .at("/fields/" + field + "/0")
                        .asText())
                .isEqualTo("x");
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.1:5060, 10.0.0.1, 5060",
        "[2001:db8::1]:80, 2001:db8::1, 80",
        "2001:db8::1:5060, 2001:db8::1:5060, ''",
        "proxy:5060, proxy, 5060",
        "cell:1, cell:1, ''"
    })
    void ends(String given, String node, String port) {
        JsonNode message = read("\"src\": \"" + given + "\"");
        assertThat(List.of(message.get("src").asText(), message.path("sport").asText()))
                .containsExactly(node, port);
    }

    @Test
    void outputSpellsOutControlAndDirectionCharacters() {
        String text = "a" + (char) 0x9b + (char) 0x202e + "é";
        Path log = Scratch.file("log.jsonl", "{\"time\": 1, \"protocol\": \"x\", \"name\": \"" + text + "\"}");
        String out = Run.of("events", "--format", "jsonl", log).out();

        assertThat(out).contains("a\\u009B\\u202Eé");
        assertThat(Run.parse(out).get("name").asText()).isEqualTo(text);
    }
}
