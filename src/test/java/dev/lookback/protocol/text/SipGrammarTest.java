package dev.lookback.protocol.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grammar of addresses and Via (RFC 3261 §25.1), and the comparison of URIs (§19.1.4). */
class SipGrammarTest {
    private static final Sent REQUEST = Sent.request(0, "10.0.0.1", "10.0.0.9", "a");

    private static String fault(HeaderGrammar grammar, String value) {
        return String.valueOf(grammar.fault(value.getBytes(ISO_8859_1), 0, value.length()));
    }

    private static String normal(TextCut.Kind kind, String uri) {
        UriNormalizer normalizer = new UriNormalizer();
        int length = normalizer.normalize(kind, uri.getBytes(ISO_8859_1), 0, uri.length());
        return new String(normalizer.text(), 0, length, ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            ADDRESS   | "A \\" <b>, c" <sip:a@b>  ;  tag = 1                 | null
            ADDRESS   | Mr. A~ B<sips:a:secret@[2001:db8::1]:5061;lr>        | null
            ADDRESS   | sip:+1;x=y@b                                         | no valid host
            ADDRESS   | <sip:+1;x=y%23@b;user=phone?a=b%3Bc&d=>;tag=1;tags=2 | null
            ADDRESS   | tel:+1-555;tag=1                                     | null
            ADDRESS   | <urn:service:sos>                                    | null
            ADDRESSES | *                                                    | null
            ADDRESSES | <sip:a@b>;+i="<urn:x;q>";q=0.5, sip:c;q=1            | null
            HOPS      | SIP / 2.0 / UDP a : 5060 ;rport;received=2001:db8::1 | null
            HOPS      | SIP/2.0/WSS x.invalid;branch=1,SIP/2.0/TCP [::1]     | null
            TOKEN     | active ; expires=60;x="a,b"                          | null
            TOKENS    | timer,100rel , path,                                 | null
            MEDIA_TYPE | multipart/mixed;boundary="a b"                      | null
            AUTHENTICATION | Digest realm="a, b" , nonce="", qop=auth        | null
            AUTHENTICATION | Bearer abc==                                    | null
            TOKEN     | active, expires=60                                   | where a ; or its end
            TOKENS    | timer 100rel                                         | where a comma
            MEDIA_TYPE | sdp                                                 | no type and subtype
            WORD      | a b@c                                                | a space
            AUTHENTICATION | Digest realm="a" nonce="b"                      | where a comma
            AUTHENTICATION | Digest realm="a",, nonce="b"                    | not name=value
            ADDRESS   | "A <sip:a@b>                                         | display name
            ADDRESS   | A, B <sip:a@b>                                       | display name
            ADDRESS   | <sip:a@b;tag=1                                       | without its >
            ADDRESS   | <sip:*21#@b>                                         | unescaped '#'
            ADDRESS   | <sip:a b@c>                                          | unescaped space
            ADDRESS   | <sip:a%2@c>                                          | unescaped '%'
            ADDRESS   | <sip:@b>                                             | nothing before its @
            ADDRESS   | <sip:a@>                                             | no valid host
            ADDRESS   | <sip:a@2001:db8::1>                                  | square brackets
            ADDRESS   | <sip:a@b:70000>                                      | no valid port
            ADDRESS   | <a@b>                                                | no URI with a scheme
            ADDRESS   | <sip:a@b?Replaces=c;to-tag=1>                        | unescaped ';'
            ADDRESS   | <sip:a@b>;tag=                                       | nothing after its =
            ADDRESS   | <sip:a@b>;tag=1;TAG=2                                | comes twice
            ADDRESS   | <sip:a@b>;;tag=1                                     | without a name
            ADDRESS   | <sip:a@b><sip:a@b>                                   | where a ;
            ADDRESSES | <sip:a;lr>,                                          | empty value
            HOPS      | SIP/2.0 a;branch=1                                   | no protocol
            HOPS      | SIP/2.0/UDP :5060                                    | no valid host
            """)
    void tellsWhatIsWrongWithAValue(HeaderGrammar grammar, String value, String expected) {
        assertThat(fault(grammar, value)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sip:%62ob@example.com;transport=TCP | SIP:bob@Example.COM;Transport=tcp | true
            sip:p;ftag=1;lr=on;did=22           | sip:p;did=22;lr;ftag=1            | true
            sip:a%2fb@h                         | sip:a%2Fb@h                       | true
            sip:a%2fb@h                         | sip:a/b@h                         | false
            sip:Bob@h                           | sip:bob@h                         | false
            sips:bob@h                          | sip:bob@h                         | false
            sip:bob@h:5060                      | sip:bob@h                         | false
            sip:bob@h;transport=tcp             | sip:bob@h                         | false
            """)
    void equalUrisHaveOneSpelling(String one, String other, boolean equal) {
        assertThat(normal(TextCut.Kind.NORMAL, one).equals(normal(TextCut.Kind.NORMAL, other)))
                .isEqualTo(equal);
    }

    @Test
    void aSpellingIsFinalAndNoTextBreaksTheParsers() {
        Random random = new Random(1);
        List<String> pieces = List.of("sip: a B 1 @ : ; ? = < > \" \\ , % %41 [ ] / lr SIP/2.0/UDP ÿ".split(" ", -1));
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(10), 0, pieces.size() + 1)
                    .forEach(piece -> text.append(piece == pieces.size() ? " " : pieces.get(piece)));
            String value = text.toString().strip();
            fault(HeaderGrammar.ADDRESSES, value);
            fault(HeaderGrammar.HOPS, value);
            String once = normal(TextCut.Kind.NORMAL, value);
            if (value.startsWith("sip:")
                    && fault(HeaderGrammar.ADDRESS, "<" + value + ">").equals("null")) {
                assertThat(normal(TextCut.Kind.NORMAL, once)).as(value).isEqualTo(once);
            }
        }
    }

    private static List<String> failures(String from, String to) {
        Sent changed = REQUEST.withText(REQUEST.latin1().replace(from, to));
        assertThat(changed.latin1()).isNotEqualTo(REQUEST.latin1());
        return Run.check(Capture.udp(List.of(changed)).file()).failures();
    }

    @Test
    void aBrokenDisplayNameDoesNotHideTheTag() {
        assertThat(failures("From: ", "From: \\\"Al\\\" ")).containsExactly("sip.well-formed@1");
        assertThat(failures("From: ", "From: \"Al ")).containsExactly("sip.well-formed@1");
    }

    @Test
    void aRequestUriHasNoHeaders() {
        assertThat(failures("net SIP/2.0", "net?Replaces=c SIP/2.0")).containsExactly("sip.well-formed@1");
    }

    @Test
    void aLengthThatCutsTheBodyIsWrongButPaddingIsNot() {
        String end = "Content-Length: 0\r\n\r\n";
        String typed = "Content-Type: text/plain\r\nContent-Length: 2\r\n\r\n";

        assertThat(failures(end, typed + "hello")).containsExactly("sip.well-formed@1");
        assertThat(failures(end, typed + "hi\r\n\0")).isEmpty();
        assertThat(failures(end, "\r\n\r\n")).isEmpty();
        assertThat(failures(end, "\r\nhello")).containsExactly("sip.body-has-content-type@1");
    }
}
