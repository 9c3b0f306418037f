import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamReader;

/** The floor for reading PDML: one pass of the parser that does nothing with what it reads. */
final class BareWoodstox {
    private BareWoodstox() {}

    public static void main(String[] arguments) throws Exception {
        try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
            XMLStreamReader reader = new WstxInputFactory().createXMLStreamReader(in);
            long events = 0;
            for (; reader.hasNext(); reader.next()) {
                events++;
            }
            System.out.println(events);
        }
    }
}
