package dev.thicket.bench.conformance;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.ParseException;
import dev.thicket.Token;
import dev.thicket.Tree;
import dev.thicket.bench.support.AntlrCase;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.GeneratedParser;
import dev.thicket.bench.support.Mutator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Runs each binding of {@code examples/bindings} beside the parser that ANTLR generates with the
 * grammar's base classes: {@code bin/bench antlr-bindings GRAMMARS_V4 CACHE [PATTERN [KILOBYTES]]}.
 *
 * <p>The inputs are the grammar's examples, or Python's standard library, and mutations of them:
 * about 400, and at least one of each. The pattern picks grammars by their path, and the inputs may
 * be thinned out to about so many kilobytes. It fails unless 99% of verdicts and of trees agree,
 * and parsing from text to a tree is 3 times as fast, both on unseen inputs and on a second pass.
 * Generated parsers are kept in the cache.
 */
public final class AntlrBindings {
  private static final int MUTATIONS = 400;

  /** A folder of null stands for Python's standard library. */
  private record Subject(
      String grammar, String start, String binding, String folder, String suffix) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject(
              "javascript/javascript/JavaScriptParser.g4",
              "program",
              "JavaScript",
              "examples",
              ".js"),
          new Subject("python/python3/Python3Parser.g4", "file_input", "Python", null, ".py"),
          new Subject("rust/RustParser.g4", "crate", "Rust", "examples", ".rs"),
          new Subject("java/java/JavaParser.g4", "compilationUnit", "Java", "examples", ".java"),
          new Subject(
              "sql/plsql/PlSqlParser.g4", "sql_script", "PlSql", "examples", ".(sql|pk[sb])"),
          new Subject(
              "sql/postgresql/PostgreSQLParser.g4", "root", "PostgreSql", "examples", ".sql"));

  private final Grammar ours;
  private final GeneratedParser theirs;
  private int inputs;
  private int sameVerdicts;
  private int trees;
  private int sameTrees;

  private AntlrBindings(Grammar ours, GeneratedParser theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (arguments.length < 2) {
      System.err.println("Usage: bin/bench antlr-bindings GRAMMARS_V4 CACHE [PATTERN [KILOBYTES]]");
      System.exit(2);
    }
    Path cache = Path.of(arguments[1]);
    ClassLoader bindings = compileBindings(Files.createDirectories(cache.resolve("bindings")));
    double megabytes =
        arguments.length > 3 ? Double.parseDouble(arguments[3]) / 1e3 : Double.MAX_VALUE;
    boolean passed = true;
    for (Subject subject : SUBJECTS) {
      if (arguments.length < 3 || subject.grammar().matches(arguments[2])) {
        Path file = Path.of(arguments[0]).resolve(subject.grammar());
        Options options =
            (Options)
                bindings
                    .loadClass("example." + subject.binding() + "Bindings")
                    .getMethod("options")
                    .invoke(null);
        Path work = Files.createDirectories(cache.resolve(subject.binding()));
        AntlrBindings run =
            new AntlrBindings(
                Grammar.compile(file, options), new GeneratedParser(file, subject.start(), work));
        Path folder =
            subject.folder() == null
                ? Corpus.gathered("python")
                : file.resolveSibling(subject.folder());
        passed &=
            run.check(subject.binding(), examples(folder, subject.suffix()).sample(megabytes));
      }
    }
    System.exit(passed ? 0 : 1);
  }

  private static Corpus examples(Path folder, String suffix) throws IOException {
    List<Input> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().matches(".*\\" + suffix)) {
          found.add(
              Input.of(
                  file.toString(), new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
        }
      }
    }
    return new Corpus(found);
  }

  private static ClassLoader compileBindings(Path classes) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
    Path sources = Corpus.root().resolve("examples/bindings/src/main/java/example");
    SUBJECTS.forEach(
        subject -> command.add(sources.resolve(subject.binding() + "Bindings.java").toString()));
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, command.toArray(String[]::new))
        != 0) {
      throw new IOException("the bindings do not compile");
    }
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, AntlrBindings.class.getClassLoader());
  }

  private boolean check(String name, Corpus corpus) {
    double unseen = speedRatio(corpus);
    Mutator mutator = new Mutator(1);
    List<Input> accepted = new ArrayList<>();
    for (Input input : corpus.inputs()) {
      if (compare(input.name(), input.text())) {
        accepted.add(input);
        List<Token> tokens =
            ours.tokenize(input).stream().filter(token -> !token.text().isBlank()).toList();
        for (int i = 0; i <= MUTATIONS / corpus.inputs().size() && !tokens.isEmpty(); i++) {
          Mutator.Mutant mutant = mutator.mutate(input.text(), tokens);
          compare(input.name() + ", " + mutant.change() + " at " + mutant.offset(), mutant.text());
        }
      }
    }
    double warm = speedRatio(new Corpus(accepted));
    System.out.printf(
        Locale.ROOT,
        "%-10s %d files, %.2f MB: verdicts %d of %d, trees %d of %d; %.1f times as fast unseen, %.1f warm%n",
        name,
        corpus.inputs().size(),
        corpus.megabytes(),
        sameVerdicts,
        inputs,
        sameTrees,
        trees,
        unseen,
        warm);
    return trees > 0
        && sameVerdicts >= 0.99 * inputs
        && sameTrees >= 0.99 * trees
        && Math.min(unseen, warm) >= 3;
  }

  /** Counts and prints any difference on one text, and tells whether both parsers accept it. */
  private boolean compare(String name, String text) {
    Optional<String> expected = theirs.shape(text);
    Optional<String> found = parse(text).map(AntlrCase::shape);
    inputs++;
    if (expected.isPresent() != found.isPresent()) {
      System.out.println(
          (found.isPresent() ? "only ANTLR rejects " : "only ANTLR accepts ") + name);
      return false;
    }
    sameVerdicts++;
    if (found.isPresent()) {
      trees++;
      int at = Arrays.mismatch(expected.get().toCharArray(), found.get().toCharArray());
      sameTrees += at < 0 ? 1 : 0;
      if (at >= 0) {
        System.out.println(
            "another tree of "
                + name
                + "\n  ANTLR: "
                + around(expected.get(), at)
                + "\n  here:  "
                + around(found.get(), at));
      }
    }
    return found.isPresent();
  }

  private static String around(String shape, int at) {
    return shape.substring(Math.max(0, at - 80), Math.min(shape.length(), at + 120));
  }

  private Optional<Tree> parse(String text) {
    try {
      return Optional.of(ours.parse(text));
    } catch (ParseException rejected) {
      return Optional.empty();
    }
  }

  /** ANTLR's time for one pass over ours. Each is the processor time of this thread. */
  private double speedRatio(Corpus corpus) {
    return (double) nanos(corpus, theirs::parse) / nanos(corpus, this::parse);
  }

  private static long nanos(Corpus corpus, Consumer<String> parser) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    corpus.inputs().forEach(input -> parser.accept(input.text()));
    return threads.getCurrentThreadCpuTime() - before;
  }
}
