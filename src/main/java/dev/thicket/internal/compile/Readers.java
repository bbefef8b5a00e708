package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.reader.abnf.AbnfReader;
import dev.thicket.internal.reader.antlr.AntlrReader;
import dev.thicket.internal.reader.bison.BisonReader;
import dev.thicket.internal.reader.notation.ThicketReader;
import dev.thicket.internal.reader.regex.CaselessLexicon;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a grammar's text, and the reader for its notation. */
public final class Readers {
  private static final List<String> BUNDLED =
      List.of("calc", "english", "go", "java", "json", "python");

  private Readers() {}

  /** Reads a grammar in the notation that the extension of its name tells. */
  static Definition read(Source root, Folder folder, CompileSettings settings, Problems problems)
      throws IOException {
    Definition definition = readNotation(root, folder, settings, problems);
    boolean isAbnf = CharacterTokens.isCharacterLevel(definition.lexicon());
    if (!settings.keep().isEmpty() && !isAbnf) {
      problems.error(new Span(root, 0, 0), "Options.keep and --keep are only for ABNF grammars");
    }
    // Classes of characters must stay disjoint, so ABNF's reader ignores case before it forms them.
    Lexicon lexicon =
        settings.ignoreCase() && !isAbnf
            ? CaselessLexicon.of(definition.lexicon())
            : definition.lexicon();

    if (settings.onToken() != null && !lexicon.followsAntlr() && !problems.hasErrors()) {
      problems.error(new Span(root, 0, 0), "Options.onToken is only for ANTLR grammars");
    }
    return definition.withLexicon(
        lexicon.withSettings(lexicon.settings().withOnToken(settings.onToken())));
  }

  private static Definition readNotation(
      Source root, Folder folder, CompileSettings settings, Problems problems) throws IOException {
    String name = root.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".g4")) {
      return AntlrReader.read(root, folder, settings.bindings(), problems);
    } else if (name.endsWith(".y") || name.endsWith(".yy")) {
      return BisonReader.read(root, tokenRulesBeside(root, folder), problems);
    } else if (name.endsWith(".abnf")) {
      return AbnfReader.read(root, settings.keep(), settings.ignoreCase(), problems);
    }
    return ThicketReader.read(root, problems);
  }

  /** The {@code .thicket} file with a Bison grammar's name; empty if there is none. */
  private static Source tokenRulesBeside(Source grammar, Folder folder) throws IOException {
    String path = grammar.name().substring(0, grammar.name().lastIndexOf('.')) + ".thicket";
    Source found = folder.find(withoutFolder(path));
    return found == null ? new Source(path, "") : found;
  }

  /** Either separator counts, since a serialized grammar may come from another system. */
  static String withoutFolder(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The text of a grammar that comes with the library. */
  public static Source bundled(String name) {
    String file = name + ".thicket";
    try (InputStream in = BUNDLED.contains(name) ? open("/dev/thicket/grammars/" + file) : null) {
      if (in == null) {
        throw new IllegalArgumentException(
            "no bundled grammar is named '" + name + "'; there are " + String.join(", ", BUNDLED));
      }
      return Decoder.decode(file, in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The module looks only in its own class loader, which saves a search of every module of the JDK.
   * A loader that does not implement {@code findResource} answers only through the class.
   */
  private static @Nullable InputStream open(String resource) throws IOException {
    InputStream in = Readers.class.getModule().getResourceAsStream(resource);
    return in != null ? in : Readers.class.getResourceAsStream(resource);
  }
}
