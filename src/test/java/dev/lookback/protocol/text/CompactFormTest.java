package dev.lookback.protocol.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactFormTest {
    /** RFC 3261 §7.3.3: the two forms of a name mean the same. */
    @ParameterizedTest
    @ValueSource(strings = {"Call-ID: ", "i: ", "I : "})
    void aFieldDeclaredByACompactNameIsReadFromBothFormsAndDisplacesNoOther(String written) {
        Sent request = Sent.request(0, "10.0.0.1", "10.0.0.2", "a1");
        Path capture = Capture.udp(List.of(request.withText(request.latin1().replace("Call-ID: ", written))))
                .file();
        Path extension =
                Scratch.file("own.xml", "<protocol extends='sip'><field name='sip.own' header='i'/></protocol>");

        assertThat(Run.events(capture, "--protocol-defs", extension, "--where", "sip.own == a1 and Call-ID == a1"))
                .hasSize(1);
    }
}
