package dev.lookback.network;

import static dev.lookback.testing.TwoClients.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import dev.lookback.testing.TwoClients;
import dev.lookback.xml.SourceFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

class NetworkTest {
    private static final Capture CLIENTS = Capture.udp(messages());
    private static final String NODES = """
            <node name="a" address="10.0.0.1 2001:db8::1"/>
            <node name="others" address="10.0.0.0/24"/>
            <node name="server" address="10.0.0.9:5060"/>
            <group name="clients" nodes="a others"/>
            """;

    private static Path network(String content) {
        return Scratch.file("network.xml", "<network>\n" + content + "</network>");
    }

    @Test
    void theNarrowestAddressGivesTheName() {
        Sent request = Sent.request(0, A, SERVER, "a");
        Path file = Capture.udp(List.of(
                        request,
                        request.overIpv6(),
                        request.withPorts(5060, 5070),
                        Sent.request(0, B, "10.1.0.1", "b")))
                .file();

        assertThat(Run.events(file, "--network", network(NODES)))
                .extracting(message ->
                        message.get("src").asText() + " " + message.get("dst").asText())
                .containsExactly("a server", "a 2001:db8::9", "a others", "others 10.1.0.1");
    }

    @ParameterizedTest
    @CsvSource({"itu, 2-100-3, 4899", "ansi, 1-2-3, 66051", "itu, 17, 17"})
    void pointCodes(String form, String written, String number) {
        Path network = Scratch.file(
                "n.xml",
                "<network point-codes='%s'><node name='ssp' point-code='%s'/></network>".formatted(form, written));
        Path log = Scratch.file("log", "{\"time\": 1, \"protocol\": \"x\", \"src\": " + number + "}");

        assertThat(Run.events(log, "--network", network).get(0).get("src").asText())
                .isEqualTo("ssp");
    }

    @Test
    void aGroupStandsForItsNodes() {
        Path rule = Scratch.invariant("sip", "<when from=\"clients\"/><require>msg.dst == server</require>");

        assertThat(Run.check("-i", rule, "--network", network(NODES), CLIENTS.file())
                        .counts())
                .containsEntry("x", "6/0/0");
    }

    @Test
    void anUnmonitoredLinkIsAHoleOnThatLinkAlone() {
        Path network = network(NODES + "<link between=\"a server\" monitored=\"false\"/>");

        assertOutcome(
                check(
                        "--network",
                        network,
                        CLIENTS.without(TwoClients::isAnswer).file()),
                ONLY_A_IN_DOUBT,
                "unmonitored");
    }

    @Test
    void anIgnoredNodesPacketsAreCountedAndLeftOut() {
        Run run =
                check("--network", network("<node name=\"b\" address=\"10.0.0.2\" ignore=\"true\"/>"), CLIENTS.file());

        assertOutcome(run, "1/0/0");
        assertThat(Twins.fates(run)).isEqualTo(Map.of("decoded", 6, "ignored", 5));
    }

    private static void validate(String xml) throws IOException, SAXException {
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(Network.class.getResource("/dev/lookback/schemas/network.xsd"))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
    }

    static Stream<String> theSchemaAcceptsWhatTheReaderAccepts() throws IOException {
        String manual = Files.readString(Path.of("docs/network.md"));
        return Stream.of(
                manual.substring(manual.indexOf("<network"), manual.indexOf("</network>")) + "</network>",
                "<network/>",
                "<network>" + NODES + "</network>",
                "<network xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='network.xsd'/>",
                """
                <network point-codes=" ansi ">
                  <probe files="*" offset="+1.5 ms"> <link between=" g  b " monitored="1"/> </probe>
                  <group name="g" nodes="é"> </group>
                  <node name=" é " point-code="1-2-3 0x10" ignore="0"><timer name="T1" value="0.5s"/></node>
                  <node name="b" address="host.example [::1]:5060"/>
                </network>""");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void theSchemaAcceptsWhatTheReaderAccepts(String xml) throws IOException, SAXException {
        assertThat(NetworkReader.read(new SourceFile("n.xml", xml)).nodes())
                .hasSize(xml.split("<node ", -1).length - 1);
        validate(xml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <node name='x' adress='10.0.0.5'/>       | address             | true
            <node name='a'/>                         | is taken            | true
            <node name='x y'/>                       | spaces              | true
            <link between='a'/>                      | two ends            | true
            <link between='a a' monitored='no'/>     | truth value         | true
            <probe files='*' offset='3'/>            | not a duration      | true
            <node name='x' address='10.0.0.256'/>    | not an address      | false
            <node name='x' address='10.0.0.1'/>      | already belongs     | false
            <node name='x' address='10.0.0.0/24'/>   | already belongs     | false
            <link between='a sever'/>                | server              | false
            <group name='g' nodes='g'/>              | contains itself     | false
            """)
    void aMistakeIsNamedWithItsPlace(String element, String saying, boolean schemaSeesIt)
            throws IOException, SAXException {
        Path file = network(NODES + element);
        Run run = Run.of("events", "--network", file, "sample-traces/sip-call.pcap");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("network.xml:6:", saying);
        if (schemaSeesIt) {
            assertThatThrownBy(() -> validate(Files.readString(file))).isInstanceOf(SAXException.class);
        } else {
            validate(Files.readString(file));
        }
    }

    @Test
    void elementsOfOneKindNeedNotBeAdjacent() {
        Network network = NetworkReader.read(new SourceFile("n.xml", """
                <?xml version="1.0"?><!DOCTYPE network SYSTEM "absent.dtd">
                <network><node name="a"><timer name="T1" value="1s"/><!-- and --><timer name="T2" value="2s"/></node>
                  <link between="a b"/><node name="b"> </node><?editor fold?><link between="b c"/><node name="c"/>
                </network>"""));
        assertThat(network.nodes().keySet()).containsExactly("a", "b", "c");
        assertThat(network.nodes().get("a").timers()).isEqualTo(Map.of("T1", 1_000_000_000L, "T2", 2_000_000_000L));
        assertThat(network.links()).containsExactly(new Network.Link("a", "b", true), new Network.Link("b", "c", true));
    }

    @Test
    void mistakesOfFormAndOfValueAreReportedTogetherWithTheirColumns() {
        SourceFile file = new SourceFile("n.xml", """
                <network>
                <node name="a" adress="10.0.0.1"><timer name="T1" value="1s"/></node>
                <node name="b" address="10.0.0.2 10.0.0.256"/>
                <node><name>c</name></node>
                <node name="d"><timer name="T1"/></node>
                <node name="e">text</node>
                </network>""");
        assertThatThrownBy(() -> NetworkReader.read(file))
                .hasMessageContainingAll(
                        "n.xml:2:16: error: <node> takes no attribute 'adress'",
                        "did you mean 'address'",
                        "n.xml:3:34: error: '10.0.0.256' is not an address",
                        "n.xml:4:7: error: <node> takes no element 'name'",
                        "n.xml:5:16: error: <timer> needs the attribute 'value'",
                        "n.xml:6:16: error: <node> holds no text");
    }

    @Test
    void anExternalEntityIsNotRead() {
        Path name = Scratch.file("name.txt", "<node name='a'/>");
        String xml = "<!DOCTYPE network [<!ENTITY e SYSTEM '" + name.toUri() + "'>]><network>&e;</network>";
        assertThatThrownBy(() -> NetworkReader.read(new SourceFile("n.xml", xml)))
                .hasMessageContainingAll("n.xml:1:", "entity");
    }
}
