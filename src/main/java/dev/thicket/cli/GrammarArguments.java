package dev.thicket.cli;

import dev.thicket.Engine;
import dev.thicket.Input;
import dev.thicket.Lexing;
import dev.thicket.Options;
import dev.thicket.Tables;
import dev.thicket.internal.base.text.Decoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The grammar and its options, which every command takes. */
final class GrammarArguments {
  final Argument<Path> file;
  final Argument<Charset> encoding;
  private final Argument<@Nullable String> start;
  private final Argument<Engine> engine;
  private final Argument<Boolean> assumePredicates;
  private final Argument<List<Path>> libraries;
  private final Argument<Boolean> ignoreCase;
  private final Argument<@Nullable Lexing> lexing;
  private final Argument<List<String>> keep;
  private final Argument<@Nullable Tables> tables;
  private final Argument<Integer> lookahead;
  private final Argument<List<LimitArgument>> bounds;

  GrammarArguments(CommandSyntax syntax) {
    file =
        syntax.parameter(
            "GRAMMAR",
            Path.class,
            "A grammar file, or the name of a bundled grammar, such as json.");
    start = syntax.option("--start", "RULE", String.class, "The rule to start at.");
    engine =
        syntax.option(
            "--engine",
            "ENGINE",
            Engine.class,
            Engine.AUTO,
            "auto (the default), lr, xlr or relational.");
    assumePredicates =
        syntax.flag(
            "--assume-predicates",
            "In a .g4 grammar, take predicates as true and skip lexer actions.");
    libraries =
        syntax.list(
            "--lib",
            "FOLDER",
            Path.class,
            "Another folder with files that the grammar imports; may be repeated.");
    ignoreCase = syntax.flag("--ignore-case", "Makes every token match in any case.");
    lexing =
        syntax.option(
            "--lexing",
            "KIND",
            Lexing.class,
            "longest, contextual or exhaustive, in place of what the grammar declares.");
    keep =
        syntax.words("--keep", "RULE", "The rules of an ABNF grammar that leave a node in trees.");
    tables =
        syntax.option(
            "--tables",
            "KIND",
            Tables.class,
            "LR tables: split (the default), lalr, tainted, partitioned or canonical.");
    lookahead =
        syntax.option(
            "--lookahead",
            "K",
            new Lookahead(),
            1,
            "The k of LR(k), from 1 (the default) to 4; more than 1 implies partitioned.");
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            Charset.class,
            StandardCharsets.UTF_8,
            "For inputs with no byte-order mark, and grammar files that are not UTF-8.");
    bounds =
        syntax.list(
            "--max",
            "LIMIT=N",
            new LimitArgument.Reader(),
            "Sets a limit that an error has named, as in --max lexer-states=500000.");
  }

  Options options() {
    Options options =
        Options.defaults()
            .engine(engine.get())
            .lookahead(lookahead.get())
            .assumePredicates(assumePredicates.get());
    options = options.encoding(encoding.get()).ignoreCase(ignoreCase.get());
    for (Path folder : libraries.get()) {
      options = options.library(folder);
    }
    List<String> kept = new ArrayList<>(keep.get());
    kept.removeAll(List.of(""));
    options = options.keep(kept.toArray(new String[0]));
    options = lexing.get() == null ? options : options.lexing(lexing.get());
    options = tables.get() == null ? options : options.tables(tables.get());
    for (LimitArgument bound : bounds.get()) {
      options = options.limit(bound.limit(), bound.value());
    }
    return start.get() == null ? options : options.start(start.get());
  }

  /** A file that goes with the grammar, such as its messages, and is decoded as it is. */
  Input read(Path companion) throws IOException {
    String name = companion.toString();
    try {
      return Input.of(
          name, Decoder.decodeGrammar(name, Files.readAllBytes(companion), encoding.get()).text());
    } catch (IOException failure) {
      throw FileErrors.named(name, failure);
    }
  }

  private static final class Lookahead implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-4]")) {
        throw new TypeConversionException("expected a number from 1 to 4");
      }
      return Integer.valueOf(text);
    }
  }
}
