package dev.thicket.internal.reader.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedCasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"tree-counts.tsv", "known-faults.tsv"})
  void everyGrammarLoads(String name) throws IOException {
    Path file = Path.of("../shared/cases", name);
    assumeTrue(Files.exists(file), file + " is absent");
    List<String> grammars =
        Files.readAllLines(file).stream().map(row -> row.split("\t", -1)[0]).distinct().toList();
    assertThat(grammars).isNotEmpty();
    for (String grammar : grammars) {
      Problems problems = new Problems();
      ThicketReader.read(new Source(name, grammar), problems);
      assertThat(problems.sorted()).as(grammar).isEmpty();
    }
  }
}
