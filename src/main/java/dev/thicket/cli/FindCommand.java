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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class FindCommand extends GrammarCommand {

  private final Argument<String> patternText =
      syntax.parameter(
          "PATTERN",
          String.class,
          "Code with holes: $NAME is one node, and $$$NAME a run of siblings.");
  private final InputArguments inputArguments = new InputArguments(syntax, "2..*", "0..1");

  private final Argument<@Nullable String> template =
      syntax.option(
          "--rewrite",
          "TEMPLATE",
          String.class,
          "Prints a unified diff that puts this, with its holes filled, for each match.");

  private final Argument<Boolean> writes =
      syntax.flag("--write", "Changes the files, in place of printing the diff.");

  private final Argument<MatchFormat> format =
      syntax.option(
          "--format", "FORMAT", MatchFormat.class, MatchFormat.TEXT, "text (the default) or json.");

  FindCommand(Terminal terminal, GrammarLoader loader) {
    super(terminal, loader, "Prints the code that matches a pattern, or rewrites it.");
    syntax
        .spec
        .usageMessage()
        .footer(
            "",
            "Example:",
            "  thicket find java '$X.size() == 0' Main.java --rewrite '$X.isEmpty()'");
  }

  @Override
  public Integer call() throws IOException {
    if (writes.get() && template.get() == null) {
      throw syntax.badCall("--write needs --rewrite");
    } else if (template.get() != null && format.get() != MatchFormat.TEXT) {
      throw syntax.badCall("--rewrite and --format json exclude each other");
    }
    Options options = inputArguments.withMessages(grammarArguments.options(), grammarArguments);
    try (Inputs inputs = inputArguments.open(grammarArguments.encoding.get(), terminal)) {
      return run(compile(options), inputs.items());
    }
  }

  private int run(Grammar grammar, List<Inputs.Item> inputs) {
    TreePattern pattern;
    try {
      pattern = TreePattern.compile(grammar, patternText.get());
      if (template.get() != null) {
        pattern.checkTemplate(template.get());
      }
    } catch (IllegalArgumentException invalid) {
      terminal.err().println(invalid.getMessage());
      return Outcome.FAILED;
    }
    return new ParallelBatch(terminal, false)
        .run(
            writes.get() ? eachFileOnce(inputs) : inputs,
            (item, input) -> search(pattern, item, input));
  }

  private Outcome search(TreePattern pattern, Inputs.Item item, Input input) throws IOException {
    List<TreePattern.Match> matches = pattern.find(input).toList();
    if (matches.isEmpty()) {
      return Outcome.accepted(null);
    } else if (template.get() == null) {
      return Outcome.accepted(
          matches.stream()
              .map(match -> format.get().render(input.name(), match, pattern.holes()))
              .collect(Collectors.joining(System.lineSeparator())));
    }
    Tree first = matches.get(0).tree();
    Rewriter rewriter = Rewriter.of(first.ancestors().reduce(first, (below, above) -> above));
    rewriter.replaceAll(pattern, template.get());
    return Outcome.accepted(
        writes.get() ? write(item, input, rewriter.text()) : shown(rewriter.diff()));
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
