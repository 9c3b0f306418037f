package dev.lookback.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
    private static Map<String, String> results(Object... arguments) {
        Map<String, String> results = new LinkedHashMap<>();
        Run.of("verify", "--format", "json", List.of(arguments))
                .json()
                .get("invariants")
                .forEach(proof -> results.put(
                        proof.get("id").asText(), proof.get("result").asText()));
        return results;
    }

    /** A client that asks, and a server with the given transitions. */
    private static Path model(String serverTransitions) {
        return Scratch.file("m.xml", """
                <model protocol="q">
                  <role name="client" initial="idle" final="done">
                    <transition from="idle" to="waiting"><output to="server" message="Ask">q.id=1</output></transition>
                    <transition from="waiting" to="done" input="Answer"/>
                  </role>
                  <role name="server" initial="up"><var name="n" in="0..2"/>
                %s
                  </role>
                </model>""".formatted(serverTransitions));
    }

    private static final String ANSWER = "<output to=\"client\" message=\"Answer\">q.id={q.id}</output>";
    private static final String ANSWERED =
            "<when message=\"Ask\"/><followed-by message=\"Answer\" same=\"q.id\" within=\"1s\"/>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <followed-by message='Answer' within='${q.id} s'><then><preceded-by message='Ask'/></then></followed-by> | verified  | time bounds
            <followed-by message='Answer'><then><followed-by message='Ask'/></then></followed-by>                    | violated  |
            <not-followed-by message='Ask' after='1s'/>                                                              | verified  |
            <followed-by message='Ask' after='1s'/>                                                                  | violated  |
            <followed-by message='Answer' after='1s'/>                                                               | undecided | no clock
            <measure of='count' within='1s' at-most='5'/>                                                            | undecided | no clock
            <measure of='count' within='1s' at-most='5'/><preceded-by message='Answer'/>                             | violated  |
            <require>msg.time gt 0</require>                                                                         | undecided | times
            """)
    void itProvesWhatNeedsNoClockAndSaysWhatDoes(String clauses, String result, String remark) {
        Run run = Run.of(
                "verify",
                "--format",
                "json",
                "--model",
                model("<transition input='Ask'>" + ANSWER + "</transition>"),
                "-i",
                Scratch.invariant("q", "<when message='Ask'/>" + clauses));
        assertThat(run.json().at("/invariants/0/result").asText()).isEqualTo(result);
        assertThat(run.out()).contains(remark == null ? result : remark);
    }

    @Test
    void theSixPocInvariantsHoldWithThreeContendingClients() {
        assertThat(results("--model", "poc", "-i", "poc", "--only", "poc-?", "--param", "contention=1")
                        .values())
                .hasSize(6)
                .containsOnly("verified");
    }

    @Test
    void theTalkBurstRulesHoldUnlessTheServerGrantsATakenFloor() {
        List<String> bursts = List.of("--model", "poc", "-i", "poc", "--only", "poc.*", "--param", "bursts=1");

        assertThat(results(bursts).values()).hasSize(6).containsOnly("verified");
        assertThat(results(bursts, "--param", "fault=two-talkers", "--param", "clients=2"))
                .allSatisfy((id, result) ->
                        assertThat(result).isEqualTo(id.equals("poc.one-talker") ? "violated" : "verified"));
    }

    @Test
    void presenceBreaksOnlyTheLiteralFourAndFive() {
        assertThat(results("--model", "poc", "-i", "poc-literal").values()).containsOnly("verified");
        assertThat(results("--model", "poc", "-i", "poc", "--only", "poc-?", "--param", "presence=1")
                        .values())
                .containsOnly("verified");
        assertThat(results("--model", "poc", "-i", "poc-literal", "--param", "presence=1")
                        .values())
                .containsExactly("verified", "verified", "verified", "violated", "violated", "verified");
    }

    @ParameterizedTest
    @CsvSource({"invite-stranger, poc-1, 2", "early-ack, poc-6, 5"})
    void aPlantedFaultGivesAShortestTraceThatCheckFails(String fault, String id, int length, @TempDir Path folder)
            throws IOException {
        Run run = Run.of(
                "verify",
                "--model",
                "poc",
                "-i",
                "poc",
                "--only",
                "poc-?",
                "--param",
                "fault=" + fault,
                "--counterexamples",
                folder);
        Path trace = folder.resolve(id + ".jsonl");

        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readAllLines(trace)).hasSize(length);
        assertThat(Run.check(
                                trace,
                                "-i",
                                "poc",
                                "--iut",
                                "server",
                                "--param",
                                "conference=sip:conference@poc.example.com",
                                "--from-start")
                        .failures())
                .containsExactly(id + "@" + length);
    }

    @Test
    void invariantsMayNameTheGroupsOfANetworkFile() {
        Path model = model("<transition input=\"Ask\">" + ANSWER + "</transition>");
        Path rule = Scratch.invariant("q", ANSWERED.replace("<when ", "<when from=\"phones\" "));
        Path network = Scratch.file("n.xml", """
                <network>
                  <node name="client" address="10.0.0.1"/>
                  <group name="phones" nodes="client"/>
                </network>""");

        assertThat(results("--model", model, "-i", rule, "--network", network)).containsEntry("x", "verified");
    }

    @Test
    void aMessageThatNobodyTakesIsADeadlock() {
        Run run = Run.of("verify", "--model", model("<transition input=\"Other\"/>"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "deadlocks 1; in the nearest, client is in 'waiting', server is in 'up' with Ask from client waiting")
                .contains("1 of 3 transitions");
    }

    @Test
    void aLoopThatNeverAnswersIsALivelockAndAViolation() {
        Path model = model(
                "<transition from=\"up\" to=\"a\" input=\"Ask\"/><transition from=\"a\" to=\"b\"/><transition from=\"b\" to=\"a\"/>");

        assertThat(Run.of("verify", "--model", model, "--format", "json")
                        .json()
                        .get("livelocks")
                        .asInt())
                .isEqualTo(1);
        assertThat(results("--model", model, "-i", Scratch.invariant("q", ANSWERED)))
                .containsEntry("x", "violated");
    }

    @Test
    void aLoopThatCanAlwaysBeLeftIsNeither() {
        Path model = model("<transition where=\"n lt 2\"><set var=\"n\" value=\"{n + 1}\"/></transition>"
                + "<transition><set var=\"n\" value=\"0\"/></transition><transition input=\"Ask\">" + ANSWER
                + "</transition>");

        Run run = Run.of("verify", "--model", model, "-i", Scratch.invariant("q", ANSWERED));

        // Three values of n, times four stages of the exchange.
        assertThat(run.out())
                .contains("12 states")
                .contains("livelocks none")
                .contains("VERIFIED")
                .contains("time bounds (1 s) aside");
    }

    @Test
    void whatTurnsOnTimeOrHitsTheLimitIsNotDecided() {
        Path model = model("<transition input=\"Ask\">" + ANSWER + "</transition>");

        assertThat(results(
                        "--model", model, "-i", Scratch.invariant("q", ANSWERED.replace("followed", "not-followed"))))
                .containsEntry("x", "undecided");
        assertThat(results("--model", model, "-i", Scratch.invariant("q", ANSWERED.replace("Ask", "Other"))))
                .containsEntry("x", "never-triggered");
        assertThat(results("--model", "poc", "-i", "poc", "--only", "poc-1", "--max-states", 50))
                .containsEntry("poc-1", "limit-reached");
    }

    @Test
    void aValueOutsideItsDomainIsAnErrorAtItsPlace() {
        Run run = Run.of("verify", "--model", model("<transition><set var=\"n\" value=\"{n + 1}\"/></transition>"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("m.xml:7:13: error").contains("outside its domain");
    }
}
