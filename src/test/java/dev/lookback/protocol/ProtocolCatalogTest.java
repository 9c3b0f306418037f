package dev.lookback.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProtocolCatalogTest {
    @Test
    void theHeadOfEachBundledDefinitionTellsAllThatRecognisesIt() {
        ProtocolCatalog heads = ProtocolCatalog.load(List.of());
        assertThat(ProtocolCatalog.load(List.of()).protocols()).isNotEmpty().allSatisfy(protocol -> {
            assertThat(heads.recognition(protocol.name())).isEqualTo(protocol.recognition());
            protocol.encoding()
                    .carries()
                    .forEach(carried -> assertThat(heads.names()).contains(carried.value()));
        });
    }
}
