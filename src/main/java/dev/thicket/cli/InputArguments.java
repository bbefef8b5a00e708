package dev.thicket.cli;

import dev.thicket.Options;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where the inputs come from, and how their errors are worded. */
final class InputArguments {
  /** Each command declares the paths itself, since their place among its parameters varies. */
  static final String PATHS_HELP = "A file, a folder, a zip or jar, or - for standard input.";

  @Option(names = "--text", paramLabel = "TEXT", description = "An input given in place.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "--glob",
      paramLabel = "GLOB",
      description = "Which files of a folder or archive to read, by their paths in it: '**.java'.")
  String glob = Inputs.EVERY_FILE;

  @Option(
      names = "--messages",
      paramLabel = "FILE",
      description = "A file of messages by example; see the errors command.")
  @Nullable Path messages;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  /** Lists the inputs, which the caller closes. */
  Inputs open(List<Path> paths, Charset encoding, Terminal terminal) {
    if (paths.isEmpty() && texts.isEmpty()) {
      throw badCall("Missing input: give a file, a folder, an archive, - or --text");
    }
    Inputs inputs = new Inputs(glob, matcher(), encoding, terminal.in());
    texts.forEach(inputs::addText);
    paths.forEach(inputs::add);
    return inputs;
  }

  Options withMessages(Options options, GrammarArguments grammar) throws IOException {
    return messages == null ? options : options.messages(grammar.read(messages));
  }

  ParameterException badCall(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  private PathMatcher matcher() {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    } catch (PatternSyntaxException invalid) {
      throw badCall("Invalid value for option '--glob': " + invalid.getDescription());
    }
  }
}
