package dev.lookback.probe;

import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.procedure.Procedure;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.stream.Corrections.Loss;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LostDatagramDetectorTest {
    @Test
    void whenMemoryIsShortOneHoleCoversAllLossesOfALink() {
        Procedure invite = ProcedureReader.read("sip", ProtocolCatalog.BUNDLED)
                .procedures()
                .get(0);
        Message request = Message.of(new FieldValuesBuilder().build());
        Direction link = new DirectionTable().of(request);
        LostDatagramDetector detector = new LostDatagramDetector(new PatternCompiler(new FieldSlots()));
        detector.notRepeated(invite, request.at(10 * SECOND), link);
        detector.notRepeated(invite, request.at(20 * SECOND), link);
        detector.keepOnePerLink();
        detector.notRepeated(invite, request.at(30 * SECOND), link);

        CorrectionsBuilder corrections = new CorrectionsBuilder(List.of("trace"));
        detector.conclude(direction -> false, Set.of(), corrections);
        assertThat(corrections.build().losses())
                .extracting(Loss::from, Loss::until, Loss::scope)
                .containsExactly(tuple(10 * SECOND, 32 * SECOND, Hole.Scope.WHOLE_LINK));
    }

    @Test
    void aFloodFromEverNewSendersHasOneHoleThatCoversAllAnswersOfItsTarget() {
        Procedure invite = ProcedureReader.read("sip", ProtocolCatalog.BUNDLED)
                .procedures()
                .get(0);
        Message request = Message.of(new FieldValuesBuilder().build());
        Endpoint server = new Endpoint(null, Endpoint.NO_PORT, "server");
        LostDatagramDetector detector = new LostDatagramDetector(new PatternCompiler(new FieldSlots()));
        for (int i = 0; i < 50_000; i++) {
            Endpoint sender = new Endpoint(null, Endpoint.NO_PORT, "sender " + i);
            detector.notRepeated(invite, request.at(i * SECOND), new Direction(sender, server, i, false));
        }

        CorrectionsBuilder corrections = new CorrectionsBuilder(List.of("trace"));
        detector.conclude(direction -> false, Set.of(), corrections);
        assertThat(corrections.build().losses())
                .extracting(Loss::from, Loss::until, Loss::source, Loss::destination)
                .containsExactly(tuple(0L, 50_001 * SECOND, server, Endpoint.UNKNOWN));
        assertThat(corrections.build().flaws().get(0).evidence()).contains("and 49999 more messages");
    }
}
