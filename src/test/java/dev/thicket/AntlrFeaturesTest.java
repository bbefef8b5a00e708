package dev.thicket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * One small grammar for each feature of ANTLR, against its interpreter. A case is a title, its
 * grammars, and inputs after {@code +} if they are accepted or {@code -} if not.
 */
class AntlrFeaturesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> agreesWithTheInterpreter() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("antlr-features.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^== ", -1))
          .skip(1)
          .map(text -> text.lines().toList())
          .map(lines -> dynamicTest(lines.get(0), () -> check(lines.subList(1, lines.size()))));
    }
  }

  private void check(List<String> lines) throws IOException {
    StringBuilder grammars = new StringBuilder();
    List<String> inputs = new ArrayList<>();
    List<String> accepted = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith("+") || line.startsWith("-")) {
        inputs.add(line.substring(1).strip());
        if (line.startsWith("+")) {
          accepted.add(inputs.get(inputs.size() - 1));
        }
      } else {
        grammars.append(line).append('\n');
      }
    }
    AntlrFiles files = new AntlrFiles(Files.createTempDirectory(folder, "g"), grammars.toString());
    assertThat(files.compareWithAntlr(inputs)).isNotEmpty().isEqualTo(accepted);
  }
}
