package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.protocol.DefinitionEditions;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored with the first release keeps its verdicts, although the definitions have grown. */
class StoredFilesTest {
    private static final Path EDITIONS = Path.of("src/main/resources/dev/lookback/editions");
    private static final String FIRST_HEADER =
            "<!-- Each <in-order> is one session. A word that starts with @ stands for any value, the same throughout it. -->";

    /** A Credit-Control-Request with G-S-U-Pool-Reference (457), which the first release did not open, and then one more AVP. */
    private static Path creditControl(int lastAvp) {
        ByteBuffer message = ByteBuffer.allocate(52);
        message.putInt(0x01000034).putInt(0xc0000110).putInt(16777238).putInt(1).putInt(1);
        message.putInt(457).putInt(0x40000014);
        message.putInt(453).putInt(0x4000000c).putInt(2);
        message.putInt(lastAvp).putInt(0x4000000c).putInt(1);
        return datagram(3868, message.array());
    }

    private static Path datagram(int port, byte[] payload) {
        ByteBuffer packet = ByteBuffer.allocate(28 + payload.length);
        packet.putInt(0x45000000 | packet.capacity())
                .putInt(0)
                .putInt(0x40110000)
                .putInt(0x0a000001)
                .putInt(0x0a000002);
        packet.putShort((short) port)
                .putShort((short) port)
                .putInt((8 + payload.length) << 16)
                .put(payload);
        ByteBuffer file = ByteBuffer.allocate(40 + packet.capacity());
        file.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(65535).putInt(101);
        file.putInt(1_700_000_000)
                .putInt(0)
                .putInt(packet.capacity())
                .putInt(packet.capacity())
                .put(packet.array());
        return Scratch.file("one.pcap", file.array());
    }

    private static Path scenario(String header, String attributes, String fields) {
        return Scratch.file("stored.xml", """
                %s<scenario id="stored" protocol="diameter" %s>
                  <in-order><expect message="Credit-Control-Request" fields="%s"/></in-order>
                </scenario>""".formatted(header, attributes, fields));
    }

    private static Path oldRecording() {
        return scenario(FIRST_HEADER, "", "diameter.avp.code=457 diameter.avp.code=416");
    }

    private static Run check(Path trace, Path scenario, Object... more) {
        return Run.check(trace, "--decode-as", "udp:3868=diameter", "--scenario", scenario, List.of(more));
    }

    private static Path released(String path) throws IOException {
        try (ZipFile zip = new ZipFile("src/test/resources/releases/0.1.0.zip")) {
            return Scratch.file(
                    "copy.xml", zip.getInputStream(zip.getEntry(path)).readAllBytes());
        }
    }

    @Test
    void anOldRecordingSeesWhatItsReleaseSaw() {
        assertThat(check(creditControl(416), oldRecording()).status()).isZero();
    }

    @Test
    void andStillFailsOnARunThatDiffers() {
        Run run = check(creditControl(415), oldRecording());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.trace().get("scenario").toString()).contains("457, 415");
    }

    @Test
    void alsoFromAPipe() throws IOException {
        byte[] trace = Files.readAllBytes(creditControl(416));

        assertThat(Run.withInput(trace, "check", "-", "--decode-as", "udp:3868=diameter", "--scenario", oldRecording())
                        .status())
                .isZero();
    }

    @Test
    void invariantsBesideItHaveTodaysDefinitions() {
        Path rule = Scratch.invariant("diameter", "<when/><require>diameter.avp.code == 453</require>");
        Run run = check(creditControl(416), oldRecording(), "-i", rule);

        assertThat(run.counts()).containsEntry("x", "1/0/0");
        assertThat(run.status()).isZero();
    }

    @Test
    void anExtensionForTodaysDefinitionsDoesNotStopIt() {
        Path extension =
                Scratch.file("more.xml", "<protocol extends='sbi'><field name='sbi.x' header='x'/></protocol>");

        assertThat(check(creditControl(416), oldRecording(), "--protocol-defs", extension)
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "1, 0", "2, 1", "99, 2", "new, 2"})
    void aScenarioByHandHasTheLatestEditionUnlessItNamesOne(String edition, int status) {
        String attribute = edition.isEmpty() ? "" : "definitions='" + edition + "'";
        Path scenario = scenario("", attribute, "diameter.avp.code=457 diameter.avp.code=416");

        assertThat(check(creditControl(416), scenario).status()).isEqualTo(status);
    }

    @Test
    void aNewRecordingNamesItsEdition() {
        assertThat(Run.of("record", "sample-traces/sip-call.pcap").out())
                .contains("definitions=\"" + DefinitionEditions.CURRENT + "\"");
    }

    @Test
    void aNewerFieldMovesAnUnmarkedRecordingOnAndIsExplainedInAMarkedOne() {
        String text = FIRST_HEADER
                + "<scenario id='s' protocol='sip' %s><expect message='INVITE' where='sdp.role'/><allow/></scenario>";
        Path unmarked = Scratch.file("unmarked.xml", text.replace("%s", ""));
        Path marked = Scratch.file("marked.xml", text.replace("%s", "definitions='1'"));

        assertThat(Run.check("sample-traces/sip-call.pcap", "--scenario", unmarked)
                        .status())
                .isZero();
        assertThat(Run.check("sample-traces/sip-call.pcap", "--scenario", marked)
                        .err())
                .contains("'sdp.role' is newer than the definitions");
    }

    @Test
    void everyFrozenReleaseIsAnEdition() throws IOException {
        List<Map<String, String>> editions = new ArrayList<>();
        for (int edition = 1; edition <= DefinitionEditions.CURRENT; edition++) {
            Path archive = EDITIONS.resolve(edition + ".zip");
            if (edition < DefinitionEditions.CURRENT || Files.exists(archive)) {
                editions.add(definitionsIn(archive));
            }
        }
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/releases"))) {
            for (Path release :
                    files.filter(file -> file.toString().endsWith(".zip")).toList()) {
                assertThat(editions.contains(definitionsIn(release)))
                        .as("an edition has the definitions of %s", release)
                        .isTrue();
            }
        }
        for (int edition = 1; edition < DefinitionEditions.CURRENT; edition++) {
            assertThat(ProtocolCatalog.load(List.of()).inEdition(edition).names())
                    .containsExactlyInAnyOrderElementsOf(DefinitionEditions.read(edition, BundledFolder.PROTOCOLS)
                            .keySet());
        }
    }

    @Test
    void definitionsThatWereReleasedChangeOnlyInANewEdition() throws IOException {
        Path released = EDITIONS.resolve(DefinitionEditions.CURRENT + ".zip");
        Map<String, String> now = new TreeMap<>();
        for (String name : BundledFolder.PROTOCOLS.names()) {
            SourceFile file = BundledFolder.PROTOCOLS.read(name);
            now.put(file.name(), file.text());
        }
        assertThat(!Files.exists(released) || definitionsIn(released).equals(now))
                .as("protocol-defs/ is as in %s; to change it, raise DefinitionEditions.CURRENT by one", released)
                .isTrue();
    }

    private static Map<String, String> definitionsIn(Path archive) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("protocol-defs/.*\\.xml")) {
                    texts.put(
                            entry.getName(),
                            SourceFile.read(entry.getName(), zip.getInputStream(entry))
                                    .text());
                }
            }
        }
        return texts;
    }

    @Test
    void aMessageKeepsTheNameThatItHadBeforeItWasListed() {
        Path rule = Scratch.invariant("gtpv2", "<when message='Type-1'/><require>gtpv2.seq == 7</require>");
        Path echo = datagram(2123, new byte[] {0x40, 1, 0, 9, 0, 0, 7, 0, 3, 0, 1, 0, 5});

        assertThat(Run.check(echo, "-i", rule).counts()).containsEntry("x", "1/0/0");
    }

    @Test
    void aCopyOfAReleasedDefinitionKeepsTheReleasedInvariants() throws IOException {
        Run run = Run.check(
                "sample-traces/sip-faulty.pcap", "-i", "sip", "--protocol-defs", released("protocol-defs/sip.xml"));
        Run asReleased = Run.check("sample-traces/sip-faulty.pcap", "-i", released("invariants/sip.xml"));

        assertThat(run.counts().keySet()).containsAll(asReleased.counts().keySet());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("your definition of sip lacks", "extends");
        assertThat(run.json().at("/setup/skipped").toString()).contains("sip.one-offer-at-a-time");
    }

    @Test
    void norDoesItStopThePacksOfOtherProtocols() throws IOException {
        assertThat(Run.check(
                                "sample-traces/ngap-registration.pcap",
                                "--protocol-defs",
                                released("protocol-defs/ngap.xml"))
                        .status())
                .isZero();
    }

    @Test
    void anExtensionKeepsAnAliasThatTheBundledDefinitionNowHasToo() {
        Path extension = Scratch.file(
                "own.xml", "<protocol extends='sip'><field name='sip.own' header='Call-ID' alias='SDP'/></protocol>");
        Path rule = Scratch.invariant("sip", "<when/><require>SDP == sip.Call-ID</require>");

        assertThat(Run.check("sample-traces/sip-call.pcap", "--protocol-defs", extension, "-i", "sip", "-i", rule)
                        .status())
                .isZero();
    }

    private static Path log(String names) {
        return Scratch.file("run.jsonl", names.replaceAll("\\w", "{\"time\":1,\"protocol\":\"x\",\"name\":\"$0\"}\n"));
    }

    @Test
    void aScenariosFailureInAnOldBaselineIsKnownThoughItIsNowToldInFewerLines() {
        Path scenario = Scratch.file("s.xml", """
                <scenario id="s" protocol="x">
                  <in-order><expect message="A"/><expect message="B"/><expect message="C"/><expect message="D"/></in-order>
                </scenario>""");
        // From the report of lookback 0.1.0 on A, C, D, B.
        Path baseline = Scratch.file("old.json", """
                {"schema": 1, "traces": [{"file": "run.jsonl", "packets": 4, "scenario": {
                  "id": "s", "verdict": "fail", "missing": 0, "different": 0, "out-of-order": 2, "late": 0, "unexpected": 0,
                  "events": [{"status": "out-of-order", "time": "", "text": "C"}, {"status": "out-of-order", "time": "", "text": "D"}]
                }}]}""");
        Run same = Run.check(log("ACDB"), "--scenario", scenario, "--baseline", baseline);

        assertThat(same.trace().at("/scenario/out-of-order").asInt()).isOne();
        assertThat(same.status()).isZero();
        assertThat(Run.check(log("ACD"), "--scenario", scenario, "--baseline", baseline)
                        .status())
                .isOne();
    }

    @Test
    void aBaselineSaysWhichInvariantsItDidNotCheck() {
        Path earlier = Scratch.file(
                "earlier.json",
                Run.check("sample-traces/sip-call.pcap", "--only", "sip.well-formed")
                        .out());
        Path added = Scratch.invariant("sip", "<when/><require>sip.Method == \"X\"</require>");

        assertThat(Run.check("sample-traces/sip-call.pcap", "-i", added, "--baseline", earlier)
                        .json()
                        .at("/baseline/new/0/note")
                        .asText())
                .isEqualTo("the baseline did not check it");
    }
}
