package dev.lookback.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.filter.FilterGenerator.Kind;
import dev.lookback.filter.FilterGenerator.Sample;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Filters select the same frames as they do in Wireshark. All filters of a trace go through one run of sharkd, which is
 * tshark's engine behind a pipe, and one run of lookback. {@code -Dlookback.filters=N} sets how many there are.
 */
class FilterAgainstTsharkTest {
    private static final int COUNT = Integer.getInteger("lookback.filters", 200);

    /** Each field has the first letter of its {@link Kind} in front. The second list holds those that only PDML has. */
    static Stream<Arguments> traces() {
        Path gtp = Scratch.file("gtpv2.pcap", "");
        assertThat(Run.of("generate", "gtpv2", "--sessions", 3, "--seed", 7, "-o", gtp)
                        .status())
                .isZero();
        Path ipv6 = Scratch.file("ipv6.pcap", "");
        Tools.text(
                "text2pcap",
                "-q",
                "-6",
                "2001:db8::9,2001:db8::10",
                "-u",
                "5060,5060",
                Scratch.file("dump", dump()),
                ipv6);
        return Stream.of(
                arguments(
                        "sip",
                        Path.of("sample-traces/sip-generated.pcap"),
                        "T:sip.Method T:sip.CSeq.method T:sip.Via.branch T:sip.from.addr T:sip.to.tag T:sdp.media_attr T:sdp.owner.version I:sip.Status-Code I:sip.CSeq.seq I:udp.port A:ip.src A:ip.addr",
                        "T:sdp.owner.network_type T:sdp.media_attribute.field D:frame.time_relative D:frame.time_delta I:ip.id"),
                arguments("sip", ipv6, "A:ipv6.src A:ipv6.dst A:ipv6.addr T:sip.Call-ID", "I:ipv6.plen B:udp.payload"),
                arguments(
                        "gtpv2",
                        gtp,
                        "I:gtpv2.teid I:gtpv2.message_type I:gtpv2.ie_type I:gtpv2.t T:gtpv2.apn T:e212.imsi A:gtpv2.f_teid_ipv4 A:ip.dst",
                        "B:udp.payload A:ip.src D:frame.time_relative I:udp.length"),
                arguments(
                        "diameter",
                        Path.of("sample-traces/diameter-generated.pcap"),
                        "I:diameter.cmd.code I:diameter.hopbyhopid I:diameter.Result-Code T:diameter.Session-Id T:diameter.Origin-Host B:diameter.RAND B:diameter.Visited-PLMN-Id A:diameter.Framed-IP-Address.IPv4",
                        "D:frame.time_relative I:ip.len"),
                arguments(
                        "ngap",
                        Path.of("sample-traces/ngap-registration.pcap"),
                        "B:ngap.NAS_PDU I:ngap.RAN_UE_NGAP_ID I:ngap.AMF_UE_NGAP_ID I:sctp.data_sid A:ip.src",
                        "B:ngap.pLMNIdentity B:ngap.sST B:ngap.aMFSetID I:nas_5gs.mm.message_type A:ngap.TransportLayerAddressIPv4"));
    }

    private static String dump() {
        return Stream.of("a@x", "b1@y", "9")
                .map(id ->
                        "OPTIONS sip:b SIP/2.0\r\nCall-ID: " + id + "\r\nCSeq: 1 OPTIONS\r\nContent-Length: 0\r\n\r\n")
                .map(text -> "0000 " + HexFormat.ofDelimiter(" ").formatHex(text.getBytes(UTF_8)) + "\n")
                .collect(joining());
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("traces")
    void generatedFiltersSelectWhatWiresharkSelects(String protocol, Path capture, String declared, String undeclared) {
        List<Sample> fields = samples(capture, protocol, (declared + " " + undeclared).split(" ", -1));
        List<String> ofCapture = Stream.generate(
                        new FilterGenerator(1, fields.subList(0, declared.split(" ", -1).length))::filter)
                .limit(COUNT)
                .toList();
        List<String> ofPdml = Stream.generate(new FilterGenerator(2, fields)::filter)
                .limit(COUNT)
                .toList();
        Path pdml = Scratch.file("trace.pdml", Tools.bytes("tshark", "-n", "-r", capture, "-T", "pdml"));

        compare(protocol, capture, capture, ofCapture);
        compare(protocol, capture, pdml, ofPdml);
    }

    @Test
    void hardwareAddressesInPdmlDoToo() {
        Path capture = Path.of("sample-traces/sip-generated.pcap");
        Path pdml = Scratch.file("trace.pdml", Tools.bytes("tshark", "-n", "-r", capture, "-T", "pdml"));
        compare(
                "sip",
                capture,
                pdml,
                List.of(
                        "eth.src == 02-00-0A-01-00-04",
                        "eth.src[3:2] == 01:00",
                        "eth.dst contains 00:02",
                        "len(eth.src) == 6",
                        "eth.src > eth.dst"));
    }

    @Test
    void formsThatAreNotGeneratedDoToo() {
        Path capture = Path.of("sample-traces/sip-proxy.pcapng");
        compare(
                "sip",
                capture,
                capture,
                List.of(
                        "sip.Method == INVITE or sip.Status-Code ge 400 and sip.CSeq.seq > 1",
                        "sip.Via.sent-by.address !== \"127.0.0.2\" and sip.Via.sent-by.address == \"127.0.0.2\"",
                        "sip.Method[0:4][1] == 4e",
                        "sip.Method[0:4] != \"INVI\"",
                        "sip.Method[0:3] == sip.CSeq.method",
                        "sip.Method contains 'K' or sip.Method contains \"\"",
                        "sip.Method contains sip.CSeq.method",
                        "max(sip.CSeq.seq, 1, sip.Status-Code) == 1",
                        "string(sip.Status-Code) matches \"^1\"",
                        "sdp and sip.Max-Forwards * 2 < 140 and frame.number % 2 == 0"));
    }

    private static List<Sample> samples(Path capture, String protocol, String[] fields) {
        List<String[]> rows = Tools.text(
                        "tshark",
                        "-n",
                        "-r",
                        capture,
                        "-Y",
                        protocol,
                        "-T",
                        "fields",
                        "-E",
                        "aggregator=|",
                        Stream.of(fields)
                                .map(field -> "-e" + field.substring(2))
                                .toList())
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        List<Sample> samples = new ArrayList<>();
        for (String field : fields) {
            int column = samples.size();
            Kind kind = Stream.of(Kind.values())
                    .filter(one -> one.name().charAt(0) == field.charAt(0))
                    .findFirst()
                    .orElseThrow();
            List<String> values = rows.stream()
                    .flatMap(row -> Stream.of(row[column].split("\\|", -1)))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
            assertThat(values).as(field).isNotEmpty();
            samples.add(new Sample(field.substring(2), kind, values));
        }
        return samples;
    }

    /** Wireshark filters frames and lookback messages, so only frames with one message are compared. */
    private static void compare(String protocol, Path capture, Path input, List<String> filters) {
        List<Integer> all = Run.events(input, "--protocol", protocol, "-e", "frame.number").stream()
                .map(event -> event.get("frame").asInt())
                .toList();
        List<Integer> frames = all.stream()
                .filter(frame -> Collections.frequency(all, frame) == 1)
                .toList();
        List<JsonNode> theirs = askWireshark(capture, filters);
        JsonNode ours = askLookback(protocol, input, filters);

        List<String> differences = new ArrayList<>();
        int selective = 0;
        for (int i = 0; i < filters.size(); i++) {
            List<Integer> expected = frames(theirs.get(i).path("result"), "num", frames);
            List<Integer> actual = frames(ours.get(i).get("findings"), "frame", frames);
            if (!theirs.get(i).has("result") || !actual.equals(expected)) {
                differences.add(filters.get(i) + " selects " + actual.size() + " frames, in Wireshark "
                        + (theirs.get(i).has("result")
                                ? expected.size()
                                : theirs.get(i).at("/error/message")));
            }
            selective += expected.isEmpty() || expected.equals(frames) ? 0 : 1;
        }
        assertThat(differences).as(input.toString()).isEmpty();
        assertThat(selective)
                .as("filters that select some frames and not others")
                .isGreaterThan(filters.size() / 10);
    }

    private static List<Integer> frames(JsonNode list, String key, List<Integer> compared) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(one -> one.get(key).asInt())
                .filter(compared::contains)
                .sorted()
                .toList();
    }

    private static List<JsonNode> askWireshark(Path capture, List<String> filters) {
        Tools.need("sharkd");
        StringBuilder requests = new StringBuilder(request("load", Map.of("file", capture.toString())));
        filters.forEach(
                filter -> requests.append(request("frames", Map.of("filter", filter, "column0", "frame.number:0"))));
        List<JsonNode> answers = Tools.text(
                        "sh", "-c", "sharkd - < \"$0\"", Scratch.file("requests", requests.toString()))
                .lines()
                .skip(1)
                .map(Run::parse)
                .toList();
        assertThat(answers).hasSameSizeAs(filters);
        return answers;
    }

    private static String request(String method, Map<String, String> parameters) {
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("jsonrpc", "2.0")
                .put("id", 1)
                .put("method", method);
        parameters.forEach(request.putObject("params")::put);
        return request + "\n";
    }

    /** Each filter is the trigger of an invariant that always fails, so the findings are the frames that it selects. */
    private static JsonNode askLookback(String protocol, Path input, List<String> filters) {
        String invariants = IntStream.range(0, filters.size())
                .mapToObj(i ->
                        "<invariant id='f%06d'><when where='%s'/><require>frame.number == 0</require></invariant>\n"
                                .formatted(
                                        i,
                                        filters.get(i)
                                                .replace("&", "&amp;")
                                                .replace("<", "&lt;")
                                                .replace("'", "&apos;")))
                .collect(joining("", "<invariants protocol='" + protocol + "'>\n", "</invariants>"));
        return Run.check(input, "-i", Scratch.file("filters.xml", invariants))
                .trace()
                .get("invariants");
    }
}
