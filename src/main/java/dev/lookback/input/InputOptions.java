package dev.lookback.input;

import dev.lookback.network.Network;
import dev.lookback.protocol.PortBinding;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.support.BadInputException;
import java.util.List;

/**
 * How traces are to be read.
 *
 * @param captureFilter a BPF expression; empty for none
 * @param tsharkOptions more arguments for tshark
 * @param infersFlaws whether to look for flaws of the probe, and allow for them
 */
public record InputOptions(
        ProtocolCatalog catalog,
        Network network,
        List<PortBinding> decodeAs,
        boolean tshark,
        List<String> tsharkOptions,
        String captureFilter,
        boolean infersFlaws) {

    public InputOptions {
        for (PortBinding binding : tshark ? List.<PortBinding>of() : decodeAs) {
            if (catalog.protocol(binding.protocol()) == null) {
                throw new BadInputException("--decode-as: unknown protocol '" + binding.protocol()
                        + "'. For any protocol that Wireshark knows, add --tshark; 'lookback list protocols' shows lookback's own."
                        + ReferencedNames.slipHint(binding.protocol(), catalog));
            }
        }
        if (tshark && !captureFilter.isEmpty()) {
            throw new BadInputException(
                    "tshark cannot apply --capture-filter to a file; filter it first with 'tcpdump -r IN -w OUT FILTER'");
        }
    }

    public static InputOptions plain(ProtocolCatalog catalog) {
        return new InputOptions(catalog, Network.EMPTY, List.of(), false, List.of(), "", true);
    }

    /** To read as the release with these definitions did, which took a capture as it is. */
    public InputOptions asInEdition(ProtocolCatalog earlier) {
        List<PortBinding> known = decodeAs.stream()
                .filter(binding -> tshark || earlier.names().contains(binding.protocol()))
                .toList();
        return new InputOptions(earlier, network, known, tshark, tsharkOptions, captureFilter, false);
    }

    public InputOptions with(Network other) {
        return new InputOptions(catalog, other, decodeAs, tshark, tsharkOptions, captureFilter, infersFlaws);
    }
}
