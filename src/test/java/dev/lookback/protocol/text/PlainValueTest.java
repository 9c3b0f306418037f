package dev.lookback.protocol.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.text.PlainScanner.Form;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value that is taken as plain has no fault, and gives what the cuts give one by one. */
class PlainValueTest {
    private static final List<String> PARTS = List.of(
            "",
            "items",
            "param:tag",
            "items param:rport number",
            "items param:expires bare",
            "uri",
            "items uri user",
            "uri party",
            "uri base",
            "uri normal",
            "uri uri_params",
            "uri hostport",
            "uri hostport host",
            "uri hostport host bare",
            "uri hostport port number",
            "items after:/",
            "items after:/ after:/ word:1",
            "items after:/ after:/ from_word:2 host bare",
            "items after:/ after:/ from_word:2 port",
            "word:1",
            "word:2 user",
            "word:2 base",
            "word:2 uri_params",
            "word:2 hostport port",
            "word:3");

    private static final List<String> INSERTS =
            List.of(";|,| |\"|\\|<|>|@|:|[|]|%41|?|=|/|A|0|;lr|;TAG=2|;x=\"a;tag=b,<c>\"|:65536|é|".split("\\|", -1));

    private final List<String> results = new ArrayList<>();

    /** A tree with the cuts of one field. */
    private TextFieldExtractor tree(String part) {
        List<TextCut> cuts = new ArrayList<>();
        for (String step : part.isEmpty() ? new String[0] : part.split(" ", -1)) {
            String[] kindAndArgument = (step + ":").split(":", -1);
            cuts.add(
                    new TextCut(TextCut.Kind.valueOf(kindAndArgument[0].toUpperCase(Locale.ROOT)), kindAndArgument[1]));
        }
        TextFieldExtractor tree = new TextFieldExtractor();
        tree.after(cuts).listen((bytes, from, to) -> results.add(Bytes.string(bytes, from, to)));
        return tree;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            ADDRESS      | "A, <b>" <sip:Al@example.com:5060;user=phone;lr>;tag=1;expires="60"
            ADDRESS      | Bob <sip:[2001:db8::1]>;tag
            ADDRESS      | sip:+1@192.0.2.1:5062;tag=a
            HOP          | SIP/2.0/UDP 192.0.2.1:5060;rport=9;branch=z9hG4bK1
            HOP          | SIP/2.0/TCP [2001:db8::1];rport
            REQUEST_LINE | INVITE sip:b@example.com:5060;transport=tcp SIP/2.0
            """)
    void bothWaysAgree(Form form, String sample) {
        List<TextFieldExtractor> trees = PARTS.stream().map(this::tree).toList();
        List<PlainExtractor> shortcuts = trees.stream()
                .map(tree -> new PlainExtractor(form, Bytes.of("sip/2.0"), tree))
                .toList();
        FieldValuesBuilder unused = new FieldValuesBuilder();
        Random random = new Random(sample.length());
        int plain = 0;
        for (int round = 0; round < 2000; round++) {
            int at = random.nextInt(sample.length());
            String value = new StringBuilder(sample)
                    .replace(at, at + random.nextInt(3), INSERTS.get(random.nextInt(INSERTS.size())))
                    .toString()
                    .strip();
            byte[] bytes = Bytes.of(value);
            for (int i = 0; i < trees.size(); i++) {
                results.clear();
                if (!shortcuts.get(i).extract(bytes, 0, bytes.length, unused)) {
                    break;
                }
                List<String> byShortcut = List.copyOf(results);
                results.clear();
                trees.get(i).extract(bytes, 0, bytes.length, unused);
                assertThat(byShortcut).as("%s of %s", PARTS.get(i), value).isEqualTo(results);
                if (i == 0) {
                    assertThat(fault(form, bytes)).as(value).isEqualTo("null");
                    plain++;
                }
            }
        }
        assertThat(plain).isGreaterThan(100);
    }

    private static String fault(Form form, byte[] bytes) {
        if (form != Form.REQUEST_LINE) {
            return String.valueOf(
                    (form == Form.HOP ? HeaderGrammar.HOPS : HeaderGrammar.ADDRESSES).fault(bytes, 0, bytes.length));
        }
        String fault = new StartLineParser("SIP/2.0").fault(bytes, 0, bytes.length);
        int target = HeaderSyntax.skipWord(bytes, 0, bytes.length) + 1;
        return fault != null
                ? fault
                : String.valueOf(
                        UriSyntax.fault(bytes, target, HeaderSyntax.skipWord(bytes, target, bytes.length), false));
    }
}
