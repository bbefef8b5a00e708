package dev.thicket.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;

/**
 * A checked-in list of what users rely on, one fact to a line. Lines are only ever added: run the
 * tests with {@code -Dthicket.promise} to append those of a new feature.
 */
public record Promises(Path file) {
  public static Promises named(String name) {
    return new Promises(Path.of("src/test/resources/dev/thicket/released", name + ".txt"));
  }

  public List<String> lines() throws IOException {
    return Files.readAllLines(file);
  }

  /** Fails if a line of the list is not among the facts that hold today. */
  public void assertKept(Collection<String> facts) throws IOException {
    if (Boolean.getBoolean("thicket.promise")) {
      List<String> known = Files.exists(file) ? lines() : List.of();
      List<String> fresh = facts.stream().filter(fact -> !known.contains(fact)).toList();
      Files.write(file, fresh, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    assertThat(lines()).isNotEmpty();
    assertThat(lines().stream().filter(line -> !facts.contains(line)))
        .as("the lines of " + file + " that no longer hold")
        .isEmpty();
  }
}
