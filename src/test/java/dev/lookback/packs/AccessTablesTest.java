package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the definitions of NGAP, S1AP, F1AP and E2AP to tables that were made from the ASN.1 of all their versions. */
@EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
class AccessTablesTest {
    private static final int USER_LINK = 152;

    /** The drafts before the first usable version of Release 15. */
    private static final Set<String> DRAFTS = Set.of("", "15.0.0", "15.1.0", "15.1.1");

    /** Version 1 has another IE in place of its Cause, and one of the two is required. */
    private static final String WITH_ALTERNATIVES = "RICsubscriptionFailure";

    private record TableMessage(String name, int pdu, int code, List<Integer> ies, List<Integer> mandatory) {}

    private static List<TableMessage> table(String protocol) throws IOException {
        Map<String, TableMessage> messages = new LinkedHashMap<>();
        List<String> lines = Files.readAllLines(Outside.path("standards/" + protocol + ".tsv"));
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split("\t", -1);
            TableMessage message = messages.computeIfAbsent(
                    cells[0],
                    name -> new TableMessage(
                            name,
                            Integer.parseInt(cells[1]),
                            Integer.parseInt(cells[2]),
                            new ArrayList<>(),
                            new ArrayList<>()));
            if (!cells[4].isEmpty()) {
                message.ies().add(Integer.valueOf(cells[4]));
                if (cells[6].equals("M") && DRAFTS.containsAll(List.of(cells[8].split(" ", -1)))) {
                    message.mandatory().add(Integer.valueOf(cells[4]));
                }
            }
        }
        return List.copyOf(messages.values());
    }

    /** The message with these IEs, each of one zero byte. */
    private static String hex(String protocol, TableMessage message, List<Integer> ies) {
        String list = ies.stream().map("%04x000100"::formatted).collect(Collectors.joining());
        int length = 3 + list.length() / 2;
        int pdu = message.pdu() << (protocol.equals("f1ap") ? 6 : 5);
        String size = length < 128 ? "%02x".formatted(length) : "%04x".formatted(0x8000 | length);
        return "%02x%02x00%s00%04x%s".formatted(pdu, message.code(), size, ies.size(), list);
    }

    private static List<JsonNode> read(String protocol, List<String> frames) {
        List<JsonNode> messages = Run.events(
                "--decode-as",
                "dlt:" + USER_LINK + "=" + protocol,
                "--protocol",
                protocol,
                List.of("name", "missing.type", "unexpected.type", "duplicate.type", "misplaced.type").stream()
                        .map(field -> List.of("-e", "msg." + field))
                        .toList(),
                HexCapture.of(USER_LINK, frames.toArray(new String[0])));
        assertThat(messages).hasSameSizeAs(frames);
        return messages;
    }

    private static List<String> values(JsonNode message, String field) {
        List<String> values = new ArrayList<>();
        message.path("fields").path(field).forEach(value -> values.add(value.asText()));
        return values;
    }

    private static List<Integer> types(JsonNode message, String kind) {
        return values(message, "msg." + kind + ".type").stream()
                .map(Integer::valueOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ngap", "s1ap", "f1ap", "e2ap"})
    void eachMessageHasItsNameItsClassAndItsMandatoryIes(String protocol) throws IOException {
        List<TableMessage> table = table(protocol);
        List<JsonNode> bare = read(
                protocol,
                table.stream().map(each -> hex(protocol, each, List.of())).toList());
        for (int i = 0; i < table.size(); i++) {
            TableMessage message = table.get(i);
            boolean answered = message.pdu() == 0
                    && table.stream().anyMatch(other -> other.code() == message.code() && other.pdu() > 0);
            List<String> names = values(bare.get(i), "msg.name");
            assertThat(names).contains(message.name());
            assertThat(names.contains("request")).as(message.name()).isEqualTo(answered);
            if (!message.name().equals(WITH_ALTERNATIVES)) {
                assertThat(types(bare.get(i), "missing")).as(message.name()).isEqualTo(message.mandatory());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ngap", "s1ap", "f1ap", "e2ap"})
    void eachMessageTakesItsIesOnceAndInOrder(String protocol) throws IOException {
        List<TableMessage> table =
                table(protocol).stream().filter(each -> each.ies().size() > 1).toList();
        List<String> frames = new ArrayList<>();
        for (TableMessage message : table) {
            List<Integer> wrong = new ArrayList<>(message.ies());
            Collections.swap(wrong, 0, 1);
            wrong.add(wrong.get(0));
            frames.addAll(List.of(hex(protocol, message, message.ies()), hex(protocol, message, wrong)));
        }
        List<JsonNode> read = read(protocol, frames);
        for (int i = 0; i < table.size(); i++) {
            TableMessage message = table.get(i);
            for (String kind : List.of("unexpected", "duplicate", "misplaced")) {
                assertThat(types(read.get(2 * i), kind))
                        .as(message.name() + " " + kind)
                        .isEmpty();
            }
            JsonNode wrong = read.get(2 * i + 1);
            assertThat(types(wrong, "misplaced"))
                    .as(message.name())
                    .containsExactly(message.ies().get(0));
            assertThat(types(wrong, "duplicate"))
                    .as(message.name())
                    .containsExactly(message.ies().get(1));
        }
    }
}
