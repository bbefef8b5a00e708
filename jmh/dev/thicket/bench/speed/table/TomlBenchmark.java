package dev.thicket.bench.speed.table;

import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.bench.support.Corpus;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;

/**
 * TOML's own ABNF beside two parsers that are written for TOML, from text in memory: {@code
 * bin/bench toml TOML_ABNF [FILE...] [--quick]}. A megabyte of short keys and values, which is the
 * worst case for a tree, is measured after the files.
 */
public final class TomlBenchmark {
  private static final String USAGE = "toml TOML_ABNF [FILE...] [--quick]";
  private static final String JACKSON = "Jackson's `TomlMapper.readTree`";
  private static final Options TABLES_KEYS_VALUES =
      Options.defaults().keep("table", "keyval", "key", "val");

  private TomlBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Settings settings = Settings.parse(arguments, List.of(), USAGE);
    Settings.require(!settings.words().isEmpty(), USAGE);
    if (!ManagementFactory.getRuntimeMXBean().getInputArguments().containsAll(Fork.STEADY_HEAP)) {
      System.out.print(Fork.output(Fork.STEADY_HEAP, TomlBenchmark.class, List.of(arguments)));
      return;
    }
    Path abnf = Path.of(settings.words().get(0));
    List<Input> inputs = new ArrayList<>();
    for (String file : settings.words().subList(1, settings.words().size())) {
      inputs.add(
          Input.of(Path.of(file).getFileName().toString(), Input.read(Path.of(file)).text()));
    }
    inputs.add(Input.of("short values", shortValues()));
    ResultTable.printHead(settings.effort());
    ResultTable.print(List.of(firstTree(abnf, inputs.get(0))));
    for (Input input : inputs) {
      ResultTable.print(rows(abnf, input, settings.effort()));
    }
  }

  /** Nothing has run before, so this counts loading classes and compiling the grammar. */
  private static Row firstTree(Path abnf, Input input) throws Exception {
    double ours = Turns.seconds(() -> Grammar.compile(abnf, TABLES_KEYS_VALUES).parse(input));
    double theirs = Turns.seconds(() -> new TomlMapper().readTree(input.text()));
    return Row.seconds(input.name() + ": compile and first tree", JACKSON, ours, theirs);
  }

  private static List<Row> rows(Path abnf, Input input, Effort effort) throws Exception {
    Corpus corpus = new Corpus(List.of(input));
    Grammar kept = Grammar.compile(abnf, TABLES_KEYS_VALUES);
    TomlMapper mapper = new TomlMapper();
    List<TomlParseError> errors = Toml.parse(input.text()).errors();
    if (!errors.isEmpty()) {
      throw new IllegalStateException("tomlj rejects " + input.name(), errors.get(0));
    }
    Turns turns = new Turns(effort);
    Turns.Side recognize = turns.add(corpus, Work.RECOGNIZE.by(kept));
    Turns.Side tree = turns.add(corpus, Work.TREE.by(kept));
    Turns.Side wholeTree = turns.add(corpus, Work.TREE.by(Grammar.compile(abnf)));
    Turns.Side jackson = turns.add(corpus.megabytes(), () -> mapper.readTree(input.text()));
    Turns.Side tomlj = turns.add(corpus.megabytes(), () -> Toml.parse(input.text()));
    turns.run();
    String keptTree = input.name() + ": tree of tables, keys and values";
    return List.of(
        Row.speeds(input.name() + ": recognize", JACKSON, recognize, jackson).atLeast(1.5),
        Row.speeds(keptTree, JACKSON, tree, jackson).atLeast(0.6),
        Row.speeds(keptTree, "tomlj", tree, tomlj).atLeast(10),
        Row.speeds(input.name() + ": tree of all rules", JACKSON, wholeTree, jackson));
  }

  private static String shortValues() {
    Random random = new Random(1);
    StringBuilder out = new StringBuilder();
    for (int table = 0; out.length() < 1_000_000; table++) {
      out.append("\n[t").append(table).append("]\n");
      for (int key = random.nextInt(12); key >= 0; key--) {
        out.append('k').append(key).append(" = ").append(value(random, 3)).append('\n');
      }
    }
    return out.toString();
  }

  private static String value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 7)) {
      case 0 -> Integer.toString(random.nextInt(2_000));
      case 1 -> random.nextInt(100) + "." + random.nextInt(100);
      case 2 -> Boolean.toString(random.nextBoolean());
      case 3 -> '"' + Integer.toString(random.nextInt(1 << 20), 36) + '"';
      case 4 -> "0x" + Integer.toHexString(random.nextInt(256));
      case 5 -> "[" + value(random, depth - 1) + ", " + value(random, depth - 1) + "]";
      default -> "{ x = " + value(random, depth - 1) + " }";
    };
  }
}
