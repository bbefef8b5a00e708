package dev.thicket.bench.speed.table;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Language;
import dev.thicket.bench.support.ReferenceProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Go and Python grammars beside the languages' own parsers, from text in memory to a tree, on
 * one thread each: {@code bin/bench languages [go|python [PATH...]] [--quick]}. The peer is another
 * process, which times itself.
 */
public final class LanguagesBenchmark {
  private static final double GO_MEGABYTES = 10;
  private static final double PYTHON_MEGABYTES = 2;

  private LanguagesBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException {
    Settings settings =
        Settings.parse(arguments, List.of(), "languages [go|python [PATH...]] [--quick]");
    List<Group> groups =
        Language.chosen(settings.words().toArray(String[]::new)).stream()
            .map(language -> Group.valueOf(language.name()))
            .toList();
    ResultTable.exitIfFailed(
        ResultTable.measure(
            groups, settings.withWords(settings.words().stream().skip(1).toList())));
  }

  static List<Row> rows(Language language, Settings settings) throws Exception {
    boolean go = language == Language.GO;
    String title = Group.valueOf(language.name()).title;
    List<Path> files =
        sample(
            language, settings, (go ? GO_MEGABYTES : PYTHON_MEGABYTES) * settings.effort().scale);
    ReferenceProcess reference;
    try {
      reference = new ReferenceProcess(language);
    } catch (IOException absent) {
      return List.of(
          Row.unmeasured(
              title,
              "skipped: install " + title + ", or set " + language.name() + " to its program"));
    }
    try (reference) {
      Corpus corpus = reference.read(files);
      for (Input input : corpus.inputs()) {
        reference.keep(input.text());
      }
      Grammar grammar = language.compile(Engine.AUTO);
      Turns turns = new Turns(settings.effort());
      Turns.Side tree = turns.add(corpus, Work.TREE.by(grammar));
      Turns.Side peer = turns.addSelfTimed(corpus.megabytes(), reference::secondsToParse);
      Turns.Side visit = turns.add(corpus, Work.VISIT.by(grammar));
      Turns.Side peerVisit =
          turns.addSelfTimed(corpus.megabytes(), reference::secondsToParseAndVisit);
      turns.run();
      String work =
          "%s (%s MB), %s: "
              .formatted(title, Row.number(corpus.megabytes()), grammar.analysis().engine());
      return List.of(
          Row.speeds(work + Work.TREE, reference.version(), tree, peer).atLeast(go ? 2 : 5),
          Row.speeds(work + Work.VISIT, reference.version(), visit, peerVisit));
    }
  }

  private static List<Path> sample(Language language, Settings settings, double megabytes)
      throws IOException {
    List<Path> files =
        language.files(
            Stream.concat(Stream.of(language.toString()), settings.words().stream())
                .toArray(String[]::new));
    long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    return Corpus.every(bytes / 1e6 / megabytes, files);
  }
}
