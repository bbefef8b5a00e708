package dev.thicket.bench.speed.table;

import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Input;
import dev.thicket.LimitException;
import dev.thicket.ParseException;
import dev.thicket.bench.support.Corpus;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Your grammar on your inputs, beside your parser: {@code bin/bench own GRAMMAR INPUTS [--peer
 * CLASS --classpath PATH] [--suffix SUFFIX] [--quick]}. The inputs are a file, a folder or an
 * archive. The class is a public {@code Function<String, ?>} with a public constructor that takes
 * nothing. It returns its tree of a text, and throws if it rejects it.
 */
public final class OwnBenchmark {
  private static final String USAGE =
      "own GRAMMAR INPUTS [--peer CLASS --classpath PATH] [--suffix SUFFIX] [--quick]";

  private OwnBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Settings settings =
        Settings.parse(arguments, List.of("--peer", "--classpath", "--suffix"), USAGE);
    Settings.require(settings.words().size() == 2, USAGE);
    try {
      measure(settings);
    } catch (NoSuchFileException e) {
      fail(e.getReason() == null ? e.getFile() + ": no such file" : e.getMessage());
    } catch (IOException
        | GrammarException
        | ParseException
        | LimitException
        | IllegalArgumentException e) {
      fail(e.getMessage());
    }
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(2);
  }

  private static void measure(Settings settings) throws Exception {
    Grammar grammar = Grammar.compile(Path.of(settings.words().get(0)));
    Corpus corpus =
        Corpus.read(Path.of(settings.words().get(1)), settings.value("--suffix").orElse(""));
    Turns.pass(corpus, grammar::parse); // Explains a syntax error, which recognition would not.
    Turns turns = new Turns(settings.effort());
    List<Turns.Side> ours =
        Stream.of(Work.values()).map(work -> turns.add(corpus, work.by(grammar))).toList();
    String name = settings.value("--peer").orElse(null);
    Turns.Side peer =
        name == null
            ? null
            : turns.add(corpus, load(name, settings.value("--classpath").orElse(".")));
    turns.run();
    List<Row> rows = new ArrayList<>();
    for (Work work : Work.values()) {
      String title =
          "%s MB, %s: %s"
              .formatted(Row.number(corpus.megabytes()), grammar.analysis().engine(), work);
      Turns.Side side = ours.get(rows.size());
      rows.add(peer == null ? Row.alone(title, side) : Row.speeds(title, name, side, peer));
    }
    ResultTable.printHead(settings.effort());
    ResultTable.print(rows);
  }

  private static Function<Input, Object> load(String name, String classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    // The peer sees its own libraries, and not this harness's versions of them.
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    try {
      @SuppressWarnings("unchecked") // A class found by its name has no type arguments to check.
      Function<String, ?> parser =
          (Function<String, ?>) loader.loadClass(name).getConstructor().newInstance();
      return input -> apply(parser, input);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("there is no class " + name + " in " + classPath, e);
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException(
          name
              + " must be a public Function<String, ?> with a public constructor that takes nothing: "
              + e,
          e);
    }
  }

  private static Object apply(Function<String, ?> parser, Input input) {
    try {
      return parser.apply(input.text());
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("the peer rejects " + input.name() + ": " + e, e);
    }
  }
}
