package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.GeneratedPeer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Whole processes that do little, timed from outside: a first line, a command, and LR tables. */
final class ProcessRows {
  private static final String LINE = "1+2";

  /** A program that is little more than the statements given. */
  private static final String PROGRAM =
      "import org.antlr.v4.runtime.*; public class %s { public static void main(String[] a) { %s } }";

  private static final String BY_THICKET =
      "System.out.println(dev.thicket.Grammar.bundled(\"calc\").parse(a[0]).size());";
  private static final String BY_ANTLR =
      "System.out.println(new CalcParser(new CommonTokenStream(new CalcLexer("
          + "CharStreams.fromString(a[0])))).expr().getChildCount());";

  private ProcessRows() {}

  /** Each program has only its own library on the class path. */
  static List<Row> firstLine(Settings settings) throws Exception {
    Path work = Files.createDirectories(Corpus.root().resolve("target/bench/calc"));
    GeneratedPeer.of(Corpus.root().resolve("jmh/references/Calc.g4"), "expr", work);
    List<String> command = thicket("parse", "calc", "--text", LINE);
    run(command); // It builds the jar and the class-data archive.
    Path ours = Corpus.root().resolve("target/thicket-cli.jar");
    Path theirs =
        Path.of(
            org.antlr.v4.runtime.Parser.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    Turns turns = new Turns(settings.effort());
    Turns.Side empty = add(turns, program(work, "Empty", "", work));
    Turns.Side library = add(turns, program(work, "ByThicket", BY_THICKET, ours));
    Turns.Side antlr = add(turns, program(work, "ByAntlr", BY_ANTLR, theirs));
    Turns.Side tool = add(turns, command);
    turns.run();
    return List.of(
        Row.seconds(
                Group.LINE.title + ", time above an empty JVM's",
                "ANTLR's generated parser",
                library.seconds() - empty.seconds(),
                antlr.seconds() - empty.seconds())
            .atLeast(1 / 2.0),
        Row.seconds(
                "`bin/thicket parse calc --text " + LINE + "`",
                "an empty Java program",
                tool.seconds(),
                empty.seconds())
            .atLeast(1 / 2.5));
  }

  static List<Row> tables(Settings settings) throws Exception {
    String grammar =
        settings
            .value("--gram-y")
            .orElseThrow(
                () ->
                    new NoSuchFileException(
                        "gram.y", null, "pass --gram-y FILE, PostgreSQL's grammar"));
    Path output = Files.createDirectories(Corpus.root().resolve("target/bench")).resolve("gram.c");
    List<String> command = thicket("analyze", grammar);
    run(command);
    Turns turns = new Turns(settings.effort());
    Turns.Side ours = add(turns, command);
    Turns.Side bison = add(turns, List.of("bison", "-o", output.toString(), grammar));
    turns.runSlow();
    return List.of(
        Row.seconds(Group.TABLES.title, "plain `bison`", ours.seconds(), bison.seconds())
            .atLeast(1.2));
  }

  private static Turns.Side add(Turns turns, List<String> command) {
    return turns.addSelfTimed(0, () -> Turns.seconds(() -> run(command)));
  }

  private static List<String> thicket(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Corpus.root().resolve("bin/thicket").toString());
    return command;
  }

  /** Compiles a program in a folder, and returns the command that runs it on the line. */
  private static List<String> program(Path work, String name, String statements, Path library)
      throws IOException {
    Path source =
        Files.writeString(work.resolve(name + ".java"), PROGRAM.formatted(name, statements));
    String everything = work + File.pathSeparator + System.getProperty("java.class.path");
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", everything, source.toString())
        != 0) {
      throw new IOException(source + " does not compile");
    }
    return List.of(Fork.java(), "-cp", work + File.pathSeparator + library, name, LINE);
  }

  private static int run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("JAVA_OPTS");
    int status =
        builder
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IOException(command + " ended with status " + status);
    }
    return status;
  }
}
