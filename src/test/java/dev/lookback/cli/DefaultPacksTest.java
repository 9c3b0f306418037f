package dev.lookback.cli;

class DefaultPacksTest {
 static List<Path> samples() throws IOException {
  try (Stream<Path> files = Files.list(Path.of("sample-traces"))) { return files.filter(file -> file.toString().contains(".pcap")).sorted().toList(); }
 }

 /** Any --only makes it load every pack. */
 @ParameterizedTest @MethodSource("samples")
 void loadingOnlyThePacksThatATraceNeedsChangesNothing(Path trace) {
  assertThat(Run.check(trace).out()).isEqualTo(Run.check(trace, "--only", "*").out()).contains("\"id\"");
 }
}
