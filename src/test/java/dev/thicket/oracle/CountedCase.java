package dev.thicket.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A row of a table of expected results from outside the project.
 *
 * @param count a number, or {@code infinite}
 * @param preferred the preferred tree as the library prints it, where that is recorded
 */
public record CountedCase(String grammar, String input, String count, Optional<String> preferred) {
  /** The rows of a file in {@code ../shared/cases}. Skips the test if it is absent. */
  public static List<CountedCase> read(String name) throws IOException {
    Path file = Path.of("../shared/cases", name);
    assumeTrue(Files.exists(file), file + " is absent");
    List<CountedCase> cases = Files.readAllLines(file).stream().map(CountedCase::of).toList();
    assertThat(cases).isNotEmpty();
    return cases;
  }

  private static CountedCase of(String row) {
    String[] cells = row.split("\t", -1);
    return new CountedCase(
        cells[0], cells[1], cells[2], Optional.of(cells[3]).filter(tree -> !tree.equals("-")));
  }
}
