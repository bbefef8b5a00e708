package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Some ANTLR grammars, each in a file of its name. The first is the root, and L is its lexer. */
final class AntlrFiles {
  private final String text;
  private final List<Path> files = new ArrayList<>();

  AntlrFiles(Path folder, String text) {
    this.text = text;
    for (String grammar : text.split("(?m)^(?=(lexer |parser )?grammar )", -1)) {
      String name = grammar.replaceFirst("(?s)^(?:lexer |parser )?grammar (\\w+).*|(?s).*", "$1");
      Path file = folder.resolve((name.isEmpty() ? "G" : name) + ".g4");
      try {
        Files.writeString(file, grammar);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (files.isEmpty() || name.equals("L")) {
        files.add(file);
      }
    }
  }

  Grammar compile(Options options) {
    try {
      return Grammar.compile(files.get(0), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Configurations configurations() {
    return new Configurations(text, options -> compile(options.assumePredicates(true)));
  }

  /** Holds every configuration to ANTLR's trees from the rule s, and returns what it accepts. */
  List<String> compareWithAntlr(List<String> inputs) {
    AntlrInterpreter antlr = new AntlrInterpreter(files);
    Configurations ours = configurations();
    List<String> accepted = new ArrayList<>();
    for (String input : inputs) {
      Optional<String> expected = antlr.tree("s", input, Escapes::json);
      expected.ifPresent(tree -> accepted.add(input));
      ours.check(
          input,
          grammar -> {
            assertThat(grammar.recognizes(input)).isEqualTo(expected.isPresent());
            expected.ifPresent(tree -> assertThat(grammar.parse(input)).hasToString(tree));
          });
    }
    return accepted;
  }
}
