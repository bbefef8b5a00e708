package dev.thicket.cli;

import dev.thicket.Options;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Where the inputs come from, and how their errors are worded. */
final class InputArguments {
  private final CommandSyntax syntax;
  private final Argument<List<Path>> paths;
  private final Argument<List<String>> texts;
  private final Argument<String> glob;
  private final Argument<@Nullable Path> messages;

  /**
   * The place of the paths among a command's parameters varies, so it gives their index and arity.
   */
  InputArguments(CommandSyntax syntax, String index, String arity) {
    this.syntax = syntax;
    paths =
        syntax.paths(
            index, arity, "INPUT", "A file, a folder, a zip or jar, or - for standard input.");
    texts = syntax.list("--text", "TEXT", String.class, "An input given in place.");
    glob =
        syntax.option(
            "--glob",
            "GLOB",
            String.class,
            Inputs.EVERY_FILE,
            "Which files of a folder or archive to read, by their paths in it: '**.java'.");
    messages =
        syntax.option(
            "--messages",
            "FILE",
            Path.class,
            "A file of messages by example; see the errors command.");
  }

  /** Lists the inputs, which the caller closes. */
  Inputs open(Charset encoding, Terminal terminal) {
    if (paths.get().isEmpty() && texts.get().isEmpty()) {
      throw syntax.badCall("Missing input: give a file, a folder, an archive, - or --text");
    }
    Inputs inputs = new Inputs(glob.get(), matcher(), encoding, terminal.in());
    for (String text : texts.get()) {
      inputs.addText(text);
    }
    for (Path path : paths.get()) {
      inputs.add(path);
    }
    return inputs;
  }

  Options withMessages(Options options, GrammarArguments grammar) throws IOException {
    return messages.get() == null ? options : options.messages(grammar.read(messages.get()));
  }

  private PathMatcher matcher() {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob.get());
    } catch (PatternSyntaxException invalid) {
      throw syntax.badCall("Invalid value for option '--glob': " + invalid.getDescription());
    }
  }
}
