package dev.thicket;

import dev.thicket.internal.antlr.AntlrReader;
import dev.thicket.internal.bison.BisonReader;
import dev.thicket.internal.model.Definition;
import dev.thicket.internal.notation.ThicketReader;
import dev.thicket.internal.text.Decoder;
import dev.thicket.internal.text.Problems;
import dev.thicket.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a grammar's text, and the reader for its notation. */
final class Readers {
  private static final List<String> BUNDLED =
      List.of("calc", "english", "go", "java", "json", "python");

  private Readers() {}

  static Definition read(Path file, Options options, Problems problems) throws IOException {
    if (file.toString().endsWith(".g4")) {
      return AntlrReader.read(file, options.values.bindings, problems);
    }
    Source source = Input.read(file).source;
    if (source.name().endsWith(".y") || source.name().endsWith(".yy")) {
      return BisonReader.read(source, tokenRulesBeside(file), problems);
    }
    return read(source, problems);
  }

  /** The {@code .thicket} file with a Bison grammar's name; empty if there is none. */
  private static Source tokenRulesBeside(Path grammar) throws IOException {
    String name = grammar.getFileName().toString();
    Path file = grammar.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".thicket");
    return Files.exists(file) ? Input.read(file).source : new Source(file.toString(), "");
  }

  static Definition read(Source source, Problems problems) {
    return ThicketReader.read(source, problems);
  }

  static Source bundled(String name) {
    String file = name + ".thicket";
    try (InputStream in =
        BUNDLED.contains(name) ? Readers.class.getResourceAsStream("grammars/" + file) : null) {
      if (in == null) {
        throw new IllegalArgumentException(
            "no bundled grammar is named '" + name + "'; there are " + String.join(", ", BUNDLED));
      }
      return Decoder.decode(file, in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
