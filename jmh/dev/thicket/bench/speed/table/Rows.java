package dev.thicket.bench.speed.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;

/**
 * Measures one group in this JVM, and prints its rows with tabs between the cells: {@code bin/bench
 * rows GROUP [PATH...] [--quick]}. It is what {@code all} starts, and the place for a profiler.
 */
public final class Rows {
  private Rows() {}

  public static void main(String[] arguments) throws Exception {
    String usage = "rows GROUP [PATH...] [--quick], where GROUP is one of: " + Group.names();
    Settings settings = Settings.parse(arguments, Settings.FLAGS, usage);
    List<String> words = settings.words();
    Optional<Group> group = words.stream().findFirst().flatMap(Group::named);
    Settings.require(group.isPresent(), usage);
    for (Row row :
        group.orElseThrow().measure(settings.withWords(words.subList(1, words.size())))) {
      System.out.writeBytes((row.line() + "\n").getBytes(UTF_8));
    }
    System.out.flush();
  }
}
