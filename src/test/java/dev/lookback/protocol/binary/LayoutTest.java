package dev.lookback.protocol.binary;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout language as its manual describes it, on a made-up protocol that has a link type to itself. */
class LayoutTest {
    private static final int LINK = 147;
    private static final String ELEMENTS = """
            <binary> <int name='t.type'/> <elements of='e'/> </binary>
            <element-set name='e'>
              <header> <int role='type'/> <int bits='4' role='instance'/> <int bits='4' role='length'/> </header>
              <element name='Id' type='1'> <int name='t.id' valid='1..9'/> </element>
              <element name='Note' type='2'> <text name='t.note'/> </element>
              <element name='Group' type='3'> <elements of='e'/> </element>
            </element-set>
            <field name='t.inner' path='Group:1/Id' of='t.id'/>
            <mandatory message='Hello' elements='Id Group/Id'/>
            <names by='t.type'> <name is='Hello' value='1'/> </names>
            """;

    private static Path definition(String body) {
        return Scratch.file("t.xml", "<protocol name='t'><recognise dlt='" + LINK + "'/>\n" + body + "</protocol>");
    }

    private static String values(String field, String frame, Path... definitions) {
        List<JsonNode> events = Run.events(
                Arrays.stream(definitions)
                        .map(file -> List.of("--protocol-defs", file))
                        .toList(),
                "-e",
                field,
                HexCapture.of(LINK, frame.split(", ", -1)));
        List<String> values = new ArrayList<>();
        events.forEach(event -> event.get("fields").path(field).forEach(value -> values.add(value.asText())));
        assertThat(events).isNotEmpty();
        return String.join(",", values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <int bits='3'/><int name='t.x' bits='9'/>; f234; 291
            <int name='t.x' bits='12' signed='true'/>; ffe0; -2
            <int name='t.x' bits='64'/>; ffffffffffffffff; 18446744073709551615
            <lsb-first><int name='t.x' bits='14'/><int name='t.x' bits='2'/></lsb-first>; 0192; 4609,2
            <lsb-first><sized bits='16'><int name='t.x' bits='16'/></sized></lsb-first>; 0200 0102; 258
            <int name='t.x' form='ber-tag'/><int name='t.x' form='ber-length'/>; 9f8217 820100; 10453527,256
            <sized form='ber-length'><bytes name='t.x'/></sized><bytes name='t.x'/>; 80 0401aa 0000 bb; 0401aa,bb
            <int name='t.x' form='per-length'/>; 8123; 291
            <int name='t.x' form='counted' bits='2'/>; 40 0102; 258
            <digits name='t.x'/>; 2143f5; 12345
            <int name='o'/><digits name='t.x' odd='o'/>; 01 214305; 12345
            <int name='o'/><digits name='t.x' odd='o'/>; 00 2143f5; 12345F
            <labels name='t.x'/>; 0161 026263; a.bc
            <address name='t.x'/>; c0000201; 192.0.2.1
            <int name='n'/><repeat count='n'><int name='t.x'/></repeat>; 02 070809; 7,8
            <int name='n'/><let name='t.x' value='n * 2 + 1'/>; 05; 11
            <int name='n'/><switch on='n'><case value='1..3'/><case><int name='t.x'/></case></switch>; 0409; 9
            <int/><if-more><int name='t.x'/></if-more>; 01; ""
            <pointer><int name='t.x'/></pointer><pointer><int name='t.x'/></pointer><int name='t.x'/>; 0300 0506; 6,5
            <peek><bytes name='t.x'/></peek><int/><bytes name='t.x'/>; 0102; 0102,02
            """)
    void readsValues(String parts, String frame, String expected) {
        Path file = definition("<binary>" + parts + "</binary>");
        assertThat(values("t.x", frame, file)).isEqualTo(expected);
        assertThat(values("msg.malformed", frame, file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <int name='t.x' valid='1 5..15'/>; 04; t.x cannot be 4
            <int/><int name='t.x' bits='32'/>; 010203; t.x needs 4 bytes, and 2 are left
            <int name='n'/><check test='n lt 3' says='too many'/>; 03; too many
            <int/><end/>; 010203; 2 bytes are left over at the end
            <sized><bytes/></sized>; 0501; a length says 5 bytes, and 1 is left
            <pointer name='t.p'><int/></pointer>; 0201; t.p points 2 bytes on, past the end
            <int role='length'/><bytes/>; 0301; its length says 3 bytes, and it has 2
            <digits name='t.x' length='4'/>; 21a3; t.x has a digit that is not decimal
            <int/><carries protocol='sccp'/>; 01; it ends where sccp should start
            <int/><carries protocol='isup'/>; 0101; isup.cic needs 2 bytes, and 1 is left
            <int/><peek><int bits='32'/></peek><int/>; 0102; ""
            """)
    void tellsWhatIsMalformed(String parts, String frame, String expected) {
        assertThat(values("msg.malformed", frame, definition("<binary>" + parts + "</binary>")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <int bits='65'/>; a number cannot have 65 bits
            <int valid='1..x'/>; 'x' is not a whole number
            <int name='flags'/><if test='flag'/>; flags
            <int/><else/>; <else> has no <if> before it
            <use layout='absent'/>; absent
            <elements of='absent'/>; absent
            <carries protocol='scpp'/>; sccp
            <int name='t.x'/><text name='t.x'/>; of another type elsewhere
            <int name='n'/><if test='n contains 1'/>; contains
            <int name='n'/><if test='n == 1.5'/>; whole numbers only
            <pointer form='ber-length'/>; fixed number of bits
            """)
    void refusesABadLayoutAtItsLine(String parts, String complaint) {
        Run run =
                Run.of("events", "--protocol-defs", definition("<binary>" + parts + "</binary>"), HexCapture.of(LINK));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("t.xml:2:", complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            01 010105 0313 010107; t.id; 5,7
            01 010105 0313 010107 0303 010108; t.inner; 7
            01 7f02aaaa 010105; t.id; 5
            01 010105; msg.missing; ""
            01 0300; msg.missing; Id,Group/Id
            01 010100 010105; msg.incorrect; Id
            01 010105 010100; msg.incorrect; ""
            01 010105 010100; msg.invalid; Id
            01 020561; msg.missing; ""
            01 020561; msg.malformed; the element Note has the length 5, and 1 byte is left
            01 020161 | 020162; msg.missing; ""
            """)
    void followsPathsAndGrammar(String frame, String field, String expected) {
        assertThat(values(field, frame, definition(ELEMENTS))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <optional message='Hello'/>; 01 010105 020161 7f00; msg.unexpected; Note
            <optional message='Hello'/>; 02 010105 020161; msg.unexpected; ""
            <optional message='Hello' elements='Note:1'/>; 01 021161 022161; msg.unexpected; Note:2
            <optional message='Hello'/>; 01 0303 020161; msg.unexpected; ""
            <optional message='Hello' elements='Group/Group'/>; 01 0306 010105 020161; msg.unexpected; Group/Note
            <optional in='Group' elements='Group'/>; 02 0305 0313 020161; msg.unexpected; Group/Group:1/Note
            <optional in='Group'/>; 02 0303 020161; msg.unexpected.type; 2
            <mandatory in='Group' elements='Note'/>; 02 0305 020161 0300; msg.missing; Group/Group/Note
            <mandatory in='Group' elements='Id'/>; 02 0303 010100; msg.incorrect; Group/Id
            <once message='Hello' elements='Id'/>; 01 010105 020161 020161 010106; msg.duplicate; Id
            <once in='Group' elements='Id'/>; 02 0303 010105 0303 010105; msg.duplicate; ""
            <conditional in='Group' elements='Note' if='Id' where='t.id == 7'/>; 02 0303 010107 0313 010108; msg.omitted; Group/Note
            <conditional message='Hello' elements='Note' if='Group/Id' because='so'/>; 01 0303 010107; msg.omitted.why; so
            <conditional message='Hello' elements='Note' if='Id'/>; 01 010100; msg.omitted; ""
            <mandatory message='Hello' elements='Group/Note' if='Id' where='t.id == 7'/>; 01 010107 0303 010108; msg.missing; ""
            <mandatory message='Hello' elements='Group/Note' if='Id' where='t.id == 7'/>; 01 0303 010107; msg.missing; Id,Group/Note
            <order message='Hello' elements='Id Note'/>; 01 020161 7f00 010105; msg.misplaced; Id
            <order message='Hello' elements='Id Note'/>; 01 010105 020161 010105; msg.misplaced; ""
            <order message='Hello' elements='Id Note'/>; 01 010105 020161 010105; msg.duplicate; Id
            <order message='Hello' elements='Id'/>; 01 010105 020161; msg.unexpected; Note
            <element-set name='e'><element name='Text' type='2'/></element-set><once message='Hello' elements='Note'/>; 01 020161 020161; msg.duplicate; Text
            <once in='Group' elements='Id'/>; 02 0306 010105 010105; msg.duplicate; Group/Id
            """)
    void tellsWhatDoesNotBelongAndWhatGroupsLack(String lists, String frame, String field, String expected) {
        assertThat(values(field, frame, definition(ELEMENTS + lists))).isEqualTo(expected);
    }

    @Test
    void anEmptyElementIsValidWhereItsSetAllowsIt() {
        Path file = definition(ELEMENTS.replace("name='e'>", "name='e' empty='t.type == 1'>"));
        assertThat(values("msg.invalid", "01 010105 0100 0300", file)).isEmpty();
        assertThat(values("msg.missing", "01 010105 0300", file)).isEmpty();
        assertThat(values("msg.incorrect", "01 0100", file)).isEqualTo("Id");
        assertThat(values("msg.invalid", "02 0100", file)).isEqualTo("Id");
    }

    @Test
    void theFirstAnswerRecallsItsRequest() {
        Path file = definition("""
                <binary> <int name='t.type'/> <int name='t.seq'/> <repeat> <int name='t.x'/> </repeat> </binary>
                <names by='t.type'> <name is='Ask' value='1'/> <name is='Tell' value='2'/> </names>
                <recall request='Ask' answer='Tell' same='t.seq' within='60s'> <field name='t.asked' of='t.x'/> </recall>
                """);
        assertThat(values("t.asked", "01 01 0708, 01 02 09, 02 03, 02 01, 02 01 00", file))
                .isEqualTo("7,8");
    }

    @Test
    void anyPaddingIsNeitherReadNorAnotherMessage() {
        Path file = definition("<binary pad='any'><int role='length'/><bytes name='t.x'/></binary>");
        assertThat(values("t.x", "030102 02ff0000", file)).isEqualTo("0102");
        assertThat(values("msg.malformed", "030102 02ff0000", file)).isEmpty();
        assertThat(values("msg.malformed", "050102", file)).contains("its length says 5");
    }

    @Test
    void aVendorProfileReplacesAMandatoryListAndAddsAnElement() {
        Path profile = Scratch.file("vendor.xml", """
                <protocol extends='t'>
                  <element-set name='e'> <element name='Site' type='9'> <int name='t.site'/> </element> </element-set>
                  <mandatory message='Hello' elements='Site'/>
                </protocol>
                """);
        Path standard = definition(ELEMENTS);
        assertThat(values("msg.missing", "01 090104", standard)).isEqualTo("Id");
        assertThat(values("msg.missing", "01 090104", standard, profile)).isEmpty();
        assertThat(values("t.site", "01 090104", standard, profile)).isEqualTo("4");
        assertThat(values("msg.missing", "01 010105", standard, profile)).isEqualTo("Site");
    }

    @Test
    void paddingNeedNotBeCounted() {
        Path file = definition("<binary pad='4'><int role='length'/><bytes/></binary>");
        assertThat(values("msg.malformed", "03010200", file)).isEmpty();
        assertThat(values("msg.malformed", "0301020000", file)).contains("its length says 3");
    }

    @Test
    void aCarrierTellsItsNumbersAndLimitsWhatItCarries() {
        Path outer = definition("<binary><int name='n'/><carries protocol='u' size='n' tells='n'/></binary>");
        Path inner = Scratch.file(
                "u.xml",
                "<protocol name='u'><binary><int name='u.n' form='told'/><bytes name='u.x'/></binary></protocol>");
        assertThat(values("u.n", "02 aabb cc", outer, inner)).isEqualTo("2");
        assertThat(values("u.x", "02 aabb cc", outer, inner)).isEqualTo("aabb");
    }

    @Test
    void aFaultOutweighsADoubtInChoosingTheVariant() {
        Path file = definition("""
                <binary variants='short long'>
                  <if test='short'> <int name='t.x'/> </if> <else> <int name='t.x' bits='16' valid='0..999'/> </else>
                  <peek> <end/> </peek>
                </binary>
                """);
        assertThat(values("t.x", "0102", file)).isEqualTo("258");
        assertThat(values("t.x", "7f02", file)).isEqualTo("127");
    }
}
