package dev.lookback.rule.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pack may be split into a main file and a folder of parts. */
class PackPartsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePack() throws IOException {
        Files.writeString(folder.resolve("own.xml"), """
                <invariants protocol="sip" has-parts="true">
                  <param name="hops" default="70"/>
                  <example-defaults>Max-Forwards=70</example-defaults>
                </invariants>""");
        Files.createDirectory(folder.resolve("own"));
        writePart("a", "<example-defaults>Max-Forwards=71</example-defaults>", "fail");
        writePart("b", "", "pass");
    }

    private void writePart(String name, String defaults, String verdict) throws IOException {
        Files.writeString(folder.resolve("own/" + name + ".xml"), """
                <part>%s
                  <invariant id="%s"><title>t</title><when message="INVITE"/><require>Max-Forwards le $hops</require>
                    <example verdict="%s">a > b INVITE</example>
                  </invariant>
                </part>""".formatted(defaults, name, verdict));
    }

    private List<String> ids(String source) {
        return Run.check("sample-traces/sip-call.pcap", "-i", folder.resolve(source))
                .trace()
                .get("invariants")
                .findValuesAsText("id");
    }

    @Test
    void eachInvariantIsReadOnceHoweverThePackIsNamed() {
        assertThat(ids("own.xml")).containsExactly("a", "b");
        assertThat(ids("own")).containsExactly("a", "b");
        assertThat(ids(".")).containsExactly("a", "b");
        assertThat(ids("own/b.xml")).containsExactly("b");
    }

    @Test
    void theExampleDefaultsOfAPartStayInIt() {
        assertThat(Run.of("test", folder.resolve("own.xml")).status()).isZero();
    }

    @Test
    void lintNamesThePartThatHasTheMistake() throws IOException {
        Files.writeString(folder.resolve("own/c.xml"), "<invariants/>");

        Run run = Run.of("lint", folder.resolve("own.xml"));

        assertThat(run.status()).isNotZero();
        assertThat(run.out() + run.err()).contains("c.xml:1:1");
    }

    @Test
    void aMainFileOrAPartCopiedAloneSaysWhatIsMissing() throws IOException {
        Path main = Files.copy(folder.resolve("own.xml"), folder.resolve("copy.xml"));
        Path part = Files.copy(folder.resolve("own/a.xml"), folder.resolve("a.xml"));

        assertThat(Run.of("test", main).err()).contains("with this file's parts is missing");
        assertThat(Run.of("test", part).err()).contains("this <part> belongs to no pack");
    }
}
