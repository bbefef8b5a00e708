package dev.thicket;

import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.reader.antlr.AntlrReader;
import dev.thicket.internal.reader.bison.BisonReader;
import dev.thicket.internal.reader.notation.ThicketReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Finds a grammar's text, and the reader for its notation. */
final class Readers {
  private static final List<String> BUNDLED =
      List.of("calc", "english", "go", "java", "json", "python");

  private Readers() {}

  /** Compiles text that is all in memory. */
  static Compilation compile(Origin origin, Options options) {
    try {
      return LimitGuard.compiling(
          origin.root().name(), () -> compile(origin, origin.beside()::get, options));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the root of an origin, with the files that it names from a folder. */
  static Compilation compile(Origin origin, Folder folder, Options options) throws IOException {
    Problems problems = origin.problems(options.values.limits);
    return Compilation.of(read(origin.root(), folder, options, problems), problems, options);
  }

  private static Definition read(Source root, Folder folder, Options options, Problems problems)
      throws IOException {
    String name = root.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".g4")) {
      return AntlrReader.read(root, folder, options.values.antlrBindings(), problems);
    } else if (name.endsWith(".y") || name.endsWith(".yy")) {
      return BisonReader.read(root, tokenRulesBeside(root, folder), problems);
    }
    return ThicketReader.read(root, problems);
  }

  /** The {@code .thicket} file with a Bison grammar's name; empty if there is none. */
  private static Source tokenRulesBeside(Source grammar, Folder folder) throws IOException {
    String path = grammar.name().substring(0, grammar.name().lastIndexOf('.')) + ".thicket";
    // Either separator, since a serialized grammar may come from another system.
    int folderEnd = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    Source found = folder.find(path.substring(folderEnd + 1));
    return found == null ? new Source(path, "") : found;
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
