package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Rewriter;
import dev.thicket.Tree;
import dev.thicket.TreePattern;
import dev.thicket.internal.base.text.Escapes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "find",
    description = "Prints the code that matches a pattern, or rewrites it.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  thicket find java '$X.size() == 0' Main.java --rewrite '$X.isEmpty()'"
    })
final class FindCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final GrammarArguments grammarArguments = new GrammarArguments();

  @Parameters(
      index = "1",
      paramLabel = "PATTERN",
      description = "Code with holes: $NAME is one node, and $$$$$$NAME a run of siblings.")
  String patternText = "";

  @Parameters(index = "2..*", paramLabel = "INPUT", description = InputArguments.PATHS_HELP)
  List<Path> paths = new ArrayList<>();

  @Mixin final InputArguments inputArguments = new InputArguments();

  @Option(
      names = "--rewrite",
      paramLabel = "TEMPLATE",
      description = "Prints a unified diff that puts this, with its holes filled, for each match.")
  @Nullable String template;

  @Option(names = "--write", description = "Changes the files, in place of printing the diff.")
  boolean writes;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  MatchFormat format = MatchFormat.TEXT;

  FindCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (writes && template == null) {
      throw inputArguments.badCall("--write needs --rewrite");
    } else if (template != null && format != MatchFormat.TEXT) {
      throw inputArguments.badCall("--rewrite and --format json exclude each other");
    }
    Options options = inputArguments.withMessages(grammarArguments.options(), grammarArguments);
    try (Inputs inputs = inputArguments.open(paths, grammarArguments.encoding, terminal)) {
      return run(grammarArguments.compile(options, terminal), inputs.items());
    }
  }

  private int run(Grammar grammar, List<Inputs.Item> inputs) {
    TreePattern pattern;
    try {
      pattern = TreePattern.compile(grammar, patternText);
      if (template != null) {
        pattern.checkTemplate(template);
      }
    } catch (IllegalArgumentException invalid) {
      terminal.err().println(invalid.getMessage());
      return Outcome.FAILED;
    }
    return new ParallelBatch(terminal, false)
        .run(writes ? eachFileOnce(inputs) : inputs, (item, input) -> search(pattern, item, input));
  }

  private Outcome search(TreePattern pattern, Inputs.Item item, Input input) throws IOException {
    List<TreePattern.Match> matches = pattern.find(input).toList();
    if (matches.isEmpty()) {
      return Outcome.accepted(null);
    } else if (template == null) {
      return Outcome.accepted(
          matches.stream()
              .map(match -> format.render(input.name(), match, pattern.holes()))
              .collect(Collectors.joining(System.lineSeparator())));
    }
    Tree first = matches.get(0).tree();
    Rewriter rewriter = Rewriter.of(first.ancestors().reduce(first, (below, above) -> above));
    rewriter.replaceAll(pattern, template);
    return Outcome.accepted(writes ? write(item, input, rewriter.text()) : shown(rewriter.diff()));
  }

  private static @Nullable String write(Inputs.Item item, Input input, String text)
      throws IOException {
    if (text.equals(input.text())) {
      return null;
    }
    try {
      FileReplacer.replace(item, input.text(), text);
    } catch (IOException failure) {
      throw FileErrors.named(item.name(), failure);
    }
    return "rewrote " + Escapes.forTerminal(item.name());
  }

  /** A diff for a person is made safe to show. One for a file or a pipe is exact, for patch. */
  private @Nullable String shown(String diff) {
    if (diff.isEmpty()) {
      return null;
    }
    String lines = diff.substring(0, diff.length() - 1);
    return terminal.isInteractive() ? MatchFormat.forTerminal(diff) : lines;
  }

  /** A file that is named twice, or reached through a link, must not be rewritten twice. */
  private static List<Inputs.Item> eachFileOnce(List<Inputs.Item> inputs) {
    Set<Path> seen = new HashSet<>();
    return inputs.stream()
        .filter(item -> item.file() == null || seen.add(realPath(item.file())))
        .toList();
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException reportedWhenRead) {
      return file;
    }
  }
}
