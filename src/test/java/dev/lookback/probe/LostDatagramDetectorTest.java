package dev.lookback.probe;

import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.procedure.Procedure;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.stream.Corrections.Loss;
import java.util.List;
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
        detector.conclude(direction -> false, corrections);
        assertThat(corrections.build().losses())
                .extracting(Loss::from, Loss::until, Loss::scope)
                .containsExactly(tuple(10 * SECOND, 32 * SECOND, Hole.Scope.WHOLE_LINK));
    }
}
