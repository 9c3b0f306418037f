package dev.lookback.rule.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.value.Field;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.xml.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A text that stands in a file twice means what it would mean alone. */
class RepeatedTextsTest {
    private static InvariantFile file(String first, String second) {
        String text = "<invariants protocol='sip'><invariant id='a'>" + first + "</invariant>\n<invariant id='b'>"
                + second + "</invariant></invariants>";
        return new InvariantFile(InvariantFile.parse(new SourceFile("rules.xml", text)), RuleSettings.NONE);
    }

    @Test
    void eachPlaceGetsItsWarning() {
        String body = "<when message='INVITE'/><require>sip.Subject gt 90</require>";
        InvariantFile file = file(body, body);

        assertThat(file.invariants(id -> true)).hasSize(2);
        assertThat(file.mentions().warnings())
                .map(warning -> warning.location().line())
                .containsExactly(1, 2);
    }

    @Test
    void anAliasIsThatOfEachProtocol() {
        String body =
                "<when protocol='%s'/><preceded-by protocol='gtpv2' same='Cause'><require>Cause == ${Cause}</require></preceded-by>";
        List<Invariant> read =
                file(body.formatted("gtpv2"), body.formatted("pfcp")).invariants(id -> true);

        assertThat(read.get(0).fields()).map(Field::name).containsExactly("gtpv2.message.cause");
        assertThat(read.get(1).fields()).map(Field::name).containsExactly("gtpv2.message.cause", "pfcp.message.cause");
    }
}
