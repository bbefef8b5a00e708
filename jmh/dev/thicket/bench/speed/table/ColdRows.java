package dev.thicket.bench.speed.table;

import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What a warm memo hides: a new process, the first pass in one, and files not seen before. */
final class ColdRows {
  /** A full run takes no more, since misses thin out and more text would flatter the memo. */
  private static final double UNSEEN_MEGABYTES = 50;

  /** The sides of the one pass over unseen files take turns after each of this many parts. */
  private static final int PARTS = 20;

  private ColdRows() {}

  /** From the start of the JVM to its end, with its default heap, on the file of median size. */
  static List<Row> startup(Settings settings) throws Exception {
    Path java20 =
        settings
            .value("--grammars-v4")
            .map(top -> Path.of(top, "java/java20"))
            .filter(Files::isDirectory)
            .orElseThrow(
                () ->
                    new NoSuchFileException(
                        "java/java20",
                        null,
                        "pass --grammars-v4 FOLDER, a copy of antlr/grammars-v4"));
    List<String> texts =
        settings.java().inputs().stream()
            .map(Input::text)
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    Path file =
        Files.writeString(Files.createTempFile("thicket", ".java"), texts.get(texts.size() / 2));
    try {
      Turns turns = new Turns(settings.effort());
      Turns.Side ours =
          turns.add(0, () -> Fork.output(List.of(), OneFile.class, List.of(file.toString())));
      Turns.Side antlr =
          turns.add(
              0,
              () ->
                  Fork.output(
                      List.of(), OneFile.class, List.of(file.toString(), java20.toString())));
      turns.runSlow();
      String peer =
          "ANTLR's tool and interpreter; the file has " + Row.size((double) Files.size(file));
      return List.of(
          Row.seconds(Group.STARTUP.title, peer, ours.seconds(), antlr.seconds()).atLeast(3));
    } finally {
      Files.delete(file);
    }
  }

  static List<Row> firstPass(Settings settings) throws Exception {
    double megabytes = settings.java().megabytes();
    Turns turns = new Turns(settings.effort());
    Turns.Side recognize =
        turns.addSelfTimed(megabytes, () -> firstPassSeconds("recognize", settings));
    Turns.Side javac = turns.addSelfTimed(megabytes, () -> firstPassSeconds("javac", settings));
    Turns.Side tree = turns.addSelfTimed(megabytes, () -> firstPassSeconds("tree", settings));
    turns.runSlow();
    String work = Group.FIRST.title + ": ";
    return List.of(
        Row.speeds(work + Work.RECOGNIZE, "javac's first pass", recognize, javac).atLeast(1),
        Row.speeds(work + Work.TREE, "javac's first pass", tree, javac).atLeast(2.5));
  }

  private static double firstPassSeconds(String side, Settings settings) throws Exception {
    List<String> lines =
        Fork.output(Fork.STEADY_HEAP, FirstPass.class, settings.after(side)).lines().toList();
    return Double.parseDouble(lines.get(lines.size() - 1));
  }

  /** Each work has a grammar of its own. Files too new for the running javac are left out. */
  static List<Row> unseen(Settings settings) throws Exception {
    Corpus seen = settings.java();
    List<Input> unseen =
        Corpus.read(Corpus.gathered("jdk.zip"), ".java")
            .sample(UNSEEN_MEGABYTES * Math.min(1, settings.effort().scale))
            .inputs()
            .stream()
            .filter(input -> Javac.firstError(input.text()).isEmpty())
            .toList();
    Javac javac = new Javac();
    List<Function<Input, Object>> sides =
        List.of(
            Work.RECOGNIZE.by(Work.relationalJava()),
            input -> javac.parse(input.text()),
            Work.TREE.by(Work.relationalJava()));
    for (int pass = 0; pass < settings.effort().warmUps; pass++) {
      sides.forEach(side -> Turns.pass(seen, side));
    }
    double[] seconds = new double[sides.size()];
    for (int part = 0; part < PARTS; part++) {
      Corpus files =
          new Corpus(
              unseen.subList(unseen.size() * part / PARTS, unseen.size() * (part + 1) / PARTS));
      for (int turn = 0; turn < seconds.length; turn++) {
        int side = (part + turn) % seconds.length;
        seconds[side] += Turns.seconds(() -> Turns.pass(files, sides.get(side)));
      }
    }
    double megabytes = new Corpus(unseen).megabytes();
    String work = Group.UNSEEN.title + " (" + Row.number(megabytes) + " MB of the JDK): ";
    String peer = "javac's parser, warm";
    return List.of(
        Row.speeds(work + Work.RECOGNIZE, peer, megabytes / seconds[0], megabytes / seconds[1])
            .atLeast(1),
        Row.speeds(work + Work.TREE, peer, megabytes / seconds[2], megabytes / seconds[1])
            .atLeast(1.8));
  }
}
