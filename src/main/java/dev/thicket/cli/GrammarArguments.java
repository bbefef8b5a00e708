package dev.thicket.cli;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Lexing;
import dev.thicket.Options;
import dev.thicket.Tables;
import dev.thicket.internal.base.text.Decoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The grammar and its options, which every command takes. */
final class GrammarArguments {
  @Parameters(
      index = "0",
      paramLabel = "GRAMMAR",
      description = "A grammar file, or the name of a bundled grammar, such as json.")
  Path file = Path.of("");

  @Option(names = "--start", paramLabel = "RULE", description = "The rule to start at.")
  @Nullable String start;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (the default), lr, xlr or relational.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--assume-predicates",
      description = "In a .g4 grammar, take predicates as true and skip lexer actions.")
  boolean assumePredicates;

  @Option(
      names = "--lib",
      paramLabel = "FOLDER",
      description = "Another folder with files that the grammar imports; may be repeated.")
  List<Path> libraries = new ArrayList<>();

  @Option(names = "--ignore-case", description = "Makes every token match in any case.")
  boolean ignoreCase;

  @Option(
      names = "--lexing",
      paramLabel = "KIND",
      description = "longest, contextual or exhaustive, in place of what the grammar declares.")
  @Nullable Lexing lexing;

  @Option(
      names = "--keep",
      paramLabel = "RULE",
      split = ",",
      description = "The rules of an ABNF grammar that leave a node in trees.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--tables",
      paramLabel = "KIND",
      description = "LR tables: split (the default), lalr, tainted, partitioned or canonical.")
  @Nullable Tables tables;

  @Option(
      names = "--lookahead",
      paramLabel = "K",
      converter = Lookahead.class,
      description = "The k of LR(k), from 1 (the default) to 4; more than 1 implies partitioned.")
  int lookahead = 1;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For inputs with no byte-order mark, and grammar files that are not UTF-8.")
  Charset encoding = StandardCharsets.UTF_8;

  static final class Lookahead implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-4]")) {
        throw new TypeConversionException("expected a number from 1 to 4");
      }
      return Integer.valueOf(text);
    }
  }

  @Option(
      names = "--max",
      paramLabel = "LIMIT=N",
      converter = LimitArgument.Reader.class,
      description = "Sets a limit that an error has named, as in --max lexer-states=500000.")
  List<LimitArgument> bounds = new ArrayList<>();

  /** Set once the grammar is compiled. A caller that runs many commands may set it beforehand. */
  @Nullable Grammar compiled;

  Options options() {
    Options options =
        Options.defaults().engine(engine).lookahead(lookahead).assumePredicates(assumePredicates);
    options = options.encoding(encoding).ignoreCase(ignoreCase);
    for (Path folder : libraries) {
      options = options.library(folder);
    }
    options = options.keep(keep.stream().filter(rule -> !rule.isEmpty()).toArray(String[]::new));
    options = lexing == null ? options : options.lexing(lexing);
    options = tables == null ? options : options.tables(tables);
    for (LimitArgument bound : bounds) {
      options = options.limit(bound.limit(), bound.value());
    }
    return start == null ? options : options.start(start);
  }

  /** Compiles the grammar, and prints its warnings. */
  Grammar compile(Options options, Terminal terminal) throws IOException {
    Grammar grammar = compiled != null ? compiled : load(options);
    compiled = grammar;
    grammar.warnings().forEach(terminal.err()::println);
    return grammar;
  }

  /** A file that goes with the grammar, such as its messages, and is decoded as it is. */
  Input read(Path companion) throws IOException {
    String name = companion.toString();
    try {
      return Input.of(
          name, Decoder.decodeGrammar(name, Files.readAllBytes(companion), encoding).text());
    } catch (IOException failure) {
      throw FileErrors.named(name, failure);
    }
  }

  private Grammar load(Options options) throws IOException {
    String name = file.toString();
    if (name.matches("\\w+") && !Files.isRegularFile(file)) {
      try {
        return Grammar.bundled(name, options);
      } catch (IllegalArgumentException unknown) {
        throw new NoSuchFileException(name, null, "no such file, and " + unknown.getMessage());
      }
    }
    try {
      return Grammar.compile(file, options);
    } catch (IOException failure) {
      throw FileErrors.named(name, failure);
    }
  }
}
