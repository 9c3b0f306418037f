package dev.lookback.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintTest {
    private static final String KEYED = " same=\"Call-ID\" within=\"1s\"";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            <preceded-by within="1s"/>                                             # has no key
            <followed-by same="Call-ID"/>                                          # window is unbounded
            <preceded-by message="INVITE" where="Status == 200" KEYED/>            # no INVITE satisfies sip.Status-Code == 200
            <preceded-by message="2xx 3xx" where="Status ge 400" KEYED/>           # no 2xx or 3xx satisfies
            <preceded-by message="BYE" where="Method == ACK" KEYED/>               # no BYE satisfies
            <preceded-by where="CSeq gt 5 and CSeq in {1..5}" KEYED/>              # no value satisfies
            <preceded-by where="Method == ACK and Method == BYE" KEYED/>           # no value satisfies
            <preceded-by where="sip.Route and not sip.Route" KEYED/>               # and for the opposite
            <preceded-by where="sctp.chunk_type == 1" KEYED/>                      # no sip message has the field
            <preceded-by message="OK" same="Call-ID Method" within="1s"/>          # no OK has the field sip.Method
            <preceded-by where="Method == invite" KEYED/>                          # write INVITE
            <preceded-by after="2s" KEYED/>                                        # window is empty
            <measure of="count" at-most="1" message="BYE" where="Method == ACK" KEYED/> # this measure can never match
            <measure of="count" at-most="1" KEYED><ended-by message="BYE"/></measure> # ends all
            <measure of="count" at-least="0" KEYED/>                               # can never fail
            <preceded-by count="2" immediately="true" KEYED/>                      # can never match 2 messages
            """)
    void warnsOfAStepThatMisleads(String step, String warning) {
        Path rules = Scratch.invariant("sip", "<when message=\"ACK\"/>\n" + step.replace(" KEYED", KEYED));

        Run run = Run.of("lint", rules);

        assertThat(run.out())
                .startsWith(rules + ":4:1: warning: ")
                .contains(warning)
                .endsWith("0 errors, 1 warning\n");
        assertThat(run.status()).isZero();
        assertThat(Run.of("lint", "--strict", rules).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "message=\"request\" where=\"Method == FOO\"",
                "where=\"branch == a and branch == b\"",
                "where=\"CSeq gt 5 and CSeq lt 7\"",
                "message=\"OK 486\" where=\"Status gt 200\"",
                "where=\"ip.addr == 10.0.0.1 and ip.addr == 10.0.0.2\""
            })
    void saysNothingOfAStepThatCanMatch(String attributes) {
        assertThat(Run.of("lint", Scratch.invariant("sip", "<when/><preceded-by " + attributes + KEYED + "/>"))
                        .out())
                .isEqualTo("1 file: no problems\n");
    }

    @Test
    void reportsEveryProblemOfEveryKindOfFileAtOnce() {
        Path rules = Scratch.file("r.xml", """
                <invariants protocol="sip">
                  <param name="spare" default="1"/>
                  <invariant id="a"><when message="INVIT"/><require>Call-ID ==</require></invariant>
                  <invariant id="a"><when/><require>sip.CSeq.sq</require></invariant>
                </invariants>""");
        Path network = Scratch.file("n.xml", "<network><node name=\"a\" address=\"10.0.0.256\"/></network>");
        Path protocol =
                Scratch.file("p.xml", "<protocol extends=\"sip\"><field name=\"sip.X\" heder=\"X\"/></protocol>");
        Path model = Scratch.file(
                "m.xml",
                "<model protocol=\"q\"><role name=\"r\" initial=\"idle\"><transition from=\"idel\"/></role></model>");

        Run run = Run.of("lint", rules, network, protocol, model, "absent.xml");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .containsSubsequence(
                        "absent.xml: no such file",
                        "r.xml:2:3: warning: unused parameter 'spare'",
                        "r.xml:3:36: error: unknown sip message 'INVIT'\n    <invariant id=\"a\">",
                        "r.xml:3:63: error",
                        "r.xml:4:18: warning: duplicate id 'a'",
                        "r.xml:4:37: error: unknown field",
                        "n.xml:1:34: error",
                        "did you mean 'header'?",
                        "did you mean 'idle'?");
    }

    @Test
    void whatIsBundledHasNoErrors() {
        Run run = Run.of("lint", "invariants", "protocol-defs");

        assertThat(run.out())
                .doesNotContain(": error: ")
                .doesNotContain("can never match")
                .doesNotContain("unbounded")
                .doesNotContain("unused");
        assertThat(run.status()).isZero();
    }

    @Test
    void listReadsAnInvariantBackFromWhatItDoes() {
        Path rules = Scratch.invariant("sip", """
                <when message="ACK" direction="in"/>
                <not-preceded-by message="BYE" same="Call-ID msg.src=msg.dst" within="90s" count="2"><since message="INVITE"/></not-preceded-by>""");

        assertThat(Run.of("list", rules).out())
                .contains("Whenever there is an ACK to the IUT,")
                .contains(
                        "it is not preceded 2 times or more, within 90 s, by a BYE, with the same Call-ID, whose sender is its receiver")
                .contains("looking no further back than an INVITE");
    }

    @Test
    void listShowsPacksProtocolsNamesAndFields() {
        assertThat(Run.of("list").out())
                .containsPattern("sip +\\d+ invariants, by default")
                .containsPattern("poc +\\d+ invariants, with -i")
                .contains("udp:5060");
        assertThat(Run.of("list", "sip").out())
                .contains(" Ringing ")
                .containsPattern("sip.CSeq.seq +number +CSeq")
                .contains("sip.ack-follows-final");
        assertThat(Run.of("list", "sipp").err()).contains("did you mean 'sip'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<require>Route == reverse(Record-Route)</require>",
                "<preceded-by same=\"reverse(Record-Route)=Route\" within=\"1s\"/>",
                "<preceded-by" + KEYED + "><require>${Route} == reverse(Record-Route)</require></preceded-by>"
            })
    void warnsOfAReversedListThatIsNotJoined(String clause) {
        Path rules = Scratch.invariant("sip", "<when message=\"ACK\"/>" + clause);

        assertThat(Run.of("lint", rules).out())
                .contains("join(a) == join(reverse(b))")
                .endsWith("0 errors, 1 warning\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <when/><followed-by same="Call-ID dst" within="1s"/> # did you mean 'msg.dst'?
            <when/><require>sip.X-Tenant</require>               # declare it with --protocol-defs
            <when message="Busy"/><require>Contact</require>     # Busy-Here
            """)
    void anUnknownNameGetsItsCure(String body, String cure) {
        assertThat(Run.of("lint", Scratch.invariant("sip", body)).out()).contains(cure);
    }
}
