package io.github.mdagenda.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FindingsTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "Markdown",
          MarkdownFuzzer::fuzzerTestOneInput,
          "PlainDates",
          PlainDatesFuzzer::fuzzerTestOneInput,
          "Org",
          OrgFuzzer::fuzzerTestOneInput,
          "Match",
          MatchFuzzer::fuzzerTestOneInput);

  @TestFactory
  List<DynamicTest> everySeedAndEverythingThatJazzerFoundPasses() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.toString(),
                      () ->
                          TARGETS
                              .get(file.getParent().getFileName().toString())
                              .accept(Files.readAllBytes(file))))
          .toList();
    }
  }
}
