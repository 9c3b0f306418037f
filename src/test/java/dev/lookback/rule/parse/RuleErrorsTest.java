package dev.lookback.rule.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a rule file gives its file, line and column, and a suggestion. */
class RuleErrorsTest {
    private static final String TRACE = "sample-traces/sip-call.pcap";

    /** Each body is line 3 of its file, and has a caret before the place of its mistake. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <when message="^INVIT"/><require>Call-ID</require>                              # did you mean 'INVITE'?
            <when/><require>Method &amp;&amp; ^sip.CSeq.sequ</require>                      # did you mean 'sip.CSeq.seq'?
            <when/><require>^sip.P-Charging-Function-Addresses</require>                              # --tshark
            <when/><require><![CDATA[CSeq < 2 and ^msg.nmae]]></require>                    # did you mean 'msg.name'?
            <when where="Method ^= BYE"/><require>Call-ID</require>                         # did you mean '=='?
            <when where="Status == ^OK"/><require>Call-ID</require>                         # is a number
            <when where="Method matches ^&quot;(&quot;"/><require>Call-ID</require>         # bad regular expression
            <when where="^cont(branch) == 1"/><require>Call-ID</require>                    # did you mean 'count'?
            <when/>^<preceeded-by/>                                                         # did you mean 'preceded-by'?
            <when/><preceded-by ^whithin="1s"/>                                             # did you mean 'within'?
            <when/><preceded-by within="^32"/>                                              # such as 32s
            <when/><preceded-by count="^0"/>                                                # not-preceded-by
            <when/><preceded-by within="$^patience"/>                                       # --param patience=VALUE
            <when/><preceded-by where="CSeq lt ^${CSeq}"/>                                  # <require>
            <when/><preceded-by where="Method or CSeq == ^${CSeq}"/>                        # <require>
            <when/><preceded-by same="Call-ID ^Cal-ID"/>                                    # did you mean 'Call-ID'?
            <when/><not-preceded-by>^<require>CSeq</require></not-preceded-by>              # 'where'
            <when/><preceded-by>^<followed-by/></preceded-by>                               # only backward steps nest
            <when/><followed-by>^<since/></followed-by>                                     # did you mean <until>?
            <when/><preceded-by within="^${CSeq} s"/>                                       # ${msg.time} - msg.time
            <when/><followed-by within="^${CSeq}"/>                                         # no unit of time
            <when/><followed-by within="^$patience s"/>                                     # the whole time
            <when/><followed-by within="^${CSeq} + 5s"/>                                    # after the whole expression
            <when/><measure of="count" within="1s" at-most="^5s"/>                          # plain digits with no unit
            <when/><measure of="count" within="1s" at-most="^1,000"/>                       # plain digits with no unit
            <when/><measure of="count" within="1s" ^max="1"/>                               # at-most
            <when/>^<then><require>CSeq</require></then>                                    # directly after <when>
            <when/><followed-by><then><require>CSeq == ^${CSeq}</require></then></followed-by> # directly inside a step
            <when/><followed-by within="^(${CSeq} + CSeq) s"/>                              # write ${CSeq}
            <when/><followed-by after="^${Call-ID} s"/>                                     # number(${Call-ID})
            <when/><followed-by>^<followed-by/></followed-by>                               # put it in a <then>
            <when/><followed-by>^<then/></followed-by>                                      # <then> is empty
            <when/><not-followed-by>^<then/></not-followed-by>                              # only <followed-by> takes a <then>
            <when>^<measure/></when><require>Call-ID</require>                              # cannot stand inside a step or a guard
            <when/>^<measure of="count" at-most="1"/>                                       # how far back
            <when/>^<measure of="count" within="1s"/>                                       # has no limit
            <when/><measure of="^avg" within="1s" at-most="1"/>                             # unknown measure
            <when/>^<measure of="sum" within="1s" at-most="1"/>                             # 'value'
            <when/><measure of="sum" value="^From" within="1s" at-most="1"/>                # number(From)
            <when/><measure of="count" value="^From" within="1s" at-most="1"/>              # distinct
            <when/><measure of="count" within="1s" at-least="^3" at-most="1"/>              # swap them
            <when/><measure of="count" within="1s" at-most="1">^<since same="From"/></measure> # key of the measure
            <when/><measure of="max" value="CSeq" within="1s" at-most="1">^<ended-by/></measure> # count, sum or distinct
            <when direction="^in"/><require>Call-ID</require>                               # --iut
            <when protocol="^sipp"/><require>Call-ID</require>                               # did you mean 'sip'?
            <when/><require>CSeq <^ 2</require>                                             # &lt;
            """)
    void pointsAtTheMistake(String marked, String suggestion) {
        Path rules = Scratch.invariant("sip", marked.replace("^", ""));

        Run run = Run.of("check", TRACE, "-i", rules);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(rules + ":3:" + (marked.indexOf('^') + 1) + ": error: ")
                .contains(suggestion);
    }

    @Test
    void anInvariantThatCouldNeverFailIsRefused() {
        assertThat(Run.of("check", TRACE, "-i", Scratch.invariant("sip", "<when><preceded-by/></when>"))
                        .err())
                .contains("could never fail");
    }

    @Test
    void aMissingSettingIsAskedForByName() {
        Run run = Run.of("check", TRACE, "-i", "poc", "--iut", "127.0.0.2");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsPattern("poc.xml:\\d+:\\d+: error").contains("--param conference=VALUE");
    }

    @Test
    void aMisspeltFieldIsAnErrorWithDecodedInputToo() {
        Run run = Run.of(
                "check",
                "sample-traces/poc-session.pdml",
                "-i",
                Scratch.invariant("sip", "<when/><require>sip.Call-Id</require>"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'sip.Call-ID'?");
    }

    @Test
    void noEntityIsFetched() {
        Path secret = Scratch.file("secret.txt", "hidden-text");
        Path rules = Scratch.file(
                "r.xml",
                "<!DOCTYPE invariants [<!ENTITY x SYSTEM \"" + secret.toUri()
                        + "\">]><invariants protocol=\"sip\"><invariant id=\"x\"><title>&x;</title><when/><require>RSeq</require></invariant></invariants>");

        Run run = Run.of("check", TRACE, "-i", rules);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out() + run.err()).doesNotContain("hidden-text");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\ufeff",
        "UTF-16LE,\ufeff",
        "UTF-16BE,''",
        "windows-1252,<?xml version='1.0' encoding='windows-1252'?>",
        "UTF-16LE,\ufeff<?xml version='1.0' encoding='utf-8'?>"
    })
    void aFileReadsTheSameInAnyMarkedEncoding(String charset, String start) {
        String text = start
                + "\r\n<invariants protocol=\"sip\">\r\n<invariant id=\"x\" source=\"§5 café\"><when/><require>Call-ID</require></invariant></invariants>";

        Run run = Run.check(TRACE, "-i", Scratch.file("r.xml", text.getBytes(Charset.forName(charset))));

        assertThat(run.invariant("x").get("source").asText()).isEqualTo("§5 café");
    }

    @Test
    void anUnmarkedCodePageIsNamedAsTheCause() {
        Path rules = Scratch.file("r.xml", "<invariants>\n<!-- café --></invariants>".getBytes(ISO_8859_1));

        assertThat(Run.of("check", TRACE, "-i", rules).err())
                .contains(":2:9: error")
                .contains("save the file as UTF-8");
    }
}
