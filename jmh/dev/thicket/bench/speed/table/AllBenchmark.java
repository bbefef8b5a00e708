package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Prints the table of all measures, or of some groups, and draws {@code target/bench/ratios.svg}:
 * {@code bin/bench all [--quick] [--grammars-v4 FOLDER] [--gram-y FILE] [GROUP...]}. With {@code
 * --smoke} it only shows that every measure runs.
 */
public final class AllBenchmark {
  private AllBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String usage =
        "all [--quick|--smoke] [--grammars-v4 FOLDER] [--gram-y FILE] [GROUP...], where the groups are: "
            + Group.names();
    Settings settings = Settings.parse(arguments, Settings.FLAGS, usage);
    List<Group> named =
        settings.words().stream().flatMap(word -> Group.named(word).stream()).toList();
    Settings.require(named.size() == settings.words().size(), usage);
    List<Row> rows =
        ResultTable.measure(
            named.isEmpty() ? List.of(Group.values()) : named, settings.withWords(List.of()));
    Path chart = Corpus.root().resolve("target/bench/ratios.svg");
    Files.createDirectories(chart.getParent());
    Files.writeString(chart, RatioChart.svg(ResultTable.conditions(settings.effort()), rows));
    System.err.println("The chart is in " + chart);
    ResultTable.exitIfFailed(rows);
  }
}
