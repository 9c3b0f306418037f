package dev.lookback.filter.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.xml.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilterSignatureTest {
    private static final List<String> FILTERS = List.of(
            "Call-ID",
            "not Call-ID",
            "${Call-ID}",
            "Call-ID == From-tag",
            "Call-ID == \"sip.from.tag\"",
            "Call-ID != From-tag",
            "Call-ID === From-tag",
            "Call-ID contains From-tag",
            "CSeq == 1",
            "CSeq == 0x1",
            "CSeq + 1 == 2",
            "CSeq - 1 == 2",
            "CSeq in {1, 2}",
            "CSeq in {1..2}",
            "all branch in {a, b}",
            "branch in {a, b}",
            "branch in {\"a, b\"}",
            "first(branch) == a",
            "last(branch) == a",
            "branch[0:1] == a",
            "branch[0:2] == a",
            "(To and From) or RSeq",
            "To and (From or RSeq)",
            "To and From and RSeq",
            "To xor From");

    private static String signature(String filter) {
        ProtocolNameResolver sip = new ProtocolNameResolver(
                ProtocolCatalog.load(List.of()), "sip", SourceText::value, new ReferencedNames(), null);
        return FilterSignature.of(FilterParser.filter(SourceText.of("filter", filter), sip));
    }

    @Test
    void filtersThatDifferInAnythingHaveDifferentSignatures() {
        assertThat(FILTERS.stream().map(FilterSignatureTest::signature)).doesNotHaveDuplicates();
    }

    @Test
    void spellingsOfOneFilterShareTheirs() {
        assertThat(signature("not CSeq lt 5 and To")).isEqualTo(signature("!(sip.CSeq.seq < 5) && sip.to.addr"));
    }
}
