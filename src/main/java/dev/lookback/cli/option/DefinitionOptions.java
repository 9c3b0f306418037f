package dev.lookback.cli.option;

import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give what rules refer to: protocols and the network. */
public final class DefinitionOptions {
    @Option(names = "--network", paramLabel = "FILE", description = "Names of nodes, groups, links and probes.")
    public @Nullable Path network;

    @Option(names = "--protocol-defs", paramLabel = "FILE|DIR", description = "More protocol definitions.")
    public List<Path> protocolDefinitions = new ArrayList<>();

    @Option(
            names = "--variant",
            paramLabel = "itu|ansi",
            description = "The form of SS7. Default: the one in which the messages make sense.")
    @Nullable
    String variant;

    public ProtocolCatalog catalog() {
        ProtocolCatalog catalog = ProtocolCatalog.load(documents());
        return variant == null
                ? catalog
                : catalog.withVariant(SourceText.of("--variant", variant.toLowerCase(Locale.ROOT)));
    }

    public Network network() {
        return network == null ? Network.EMPTY : NetworkReader.read(SourceFile.read(network));
    }

    /** The files that these options name. */
    List<Path> paths() {
        return Stream.concat(protocolDefinitions.stream(), Stream.ofNullable(network))
                .toList();
    }

    /** The same, with each directory replaced by the definitions in it. */
    public List<Path> files() {
        return paths().stream()
                .flatMap(path -> BundledFolder.filesAt(path).stream())
                .toList();
    }

    public List<SourceFile> documents() {
        return BundledFolder.documentsAt(protocolDefinitions);
    }
}
