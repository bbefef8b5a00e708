package dev.thicket.bench.support;

import dev.thicket.Cursor;
import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Options;
import dev.thicket.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A bundled grammar that is held to its language's own parser. */
public enum Language {
  GO(
      ".go",
      "block cases communications case communication if for switch guard select simple statement"
          + " constDecl varDecl typeDecl",
      "#or #and #compare #add #multiply #union"),
  PYTHON(
      ".py",
      "simple if elif while for try with match function class",
      "#or #and #compare #bitOr #bitXor #bitAnd #shift #add #multiply #power complex");

  private final String suffix;

  /** Rules, and labels with their {@code #}. */
  private final String statements;

  private final String binaries;

  Language(String suffix, String statements, String binaries) {
    this.suffix = suffix;
    this.statements = statements;
    this.binaries = binaries;
  }

  /** The language that a command's first argument names, or both if it has none. */
  public static List<Language> chosen(String[] arguments) {
    if (arguments.length == 0) {
      return List.of(values());
    }
    List<Language> named =
        Stream.of(values()).filter(language -> language.toString().equals(arguments[0])).toList();
    if (named.isEmpty()) {
      System.err.println("The arguments are: [go|python [FILE-OR-FOLDER...]]");
      System.exit(2);
    }
    return named;
  }

  /** The sources under the paths that follow the language, or else in the gathered corpus. */
  public List<Path> files(String[] arguments) throws IOException {
    List<Path> tops =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).map(Path::of).toList()
            : List.of(Corpus.gathered(toString()));
    List<Path> files = new ArrayList<>();
    for (Path top : tops) {
      try (Stream<Path> paths = Files.walk(top)) {
        paths
            .filter(path -> path.toString().endsWith(suffix) && Files.isRegularFile(path))
            .sorted()
            .forEach(files::add);
      }
    }
    if (files.isEmpty()) {
      throw new NoSuchFileException(tops.toString(), null, "no file ends in " + suffix);
    }
    return files;
  }

  public Grammar compile(Engine engine) {
    return Grammar.bundled(toString(), Options.defaults().engine(engine));
  }

  /**
   * What starts the {@link ReferenceProcess}. The variables GO and PYTHON may name the programs.
   */
  List<String> command() {
    String program = Corpus.root().resolve("jmh/references/reference" + suffix).toString();
    return this == GO
        ? List.of(System.getenv().getOrDefault("GO", "go"), "run", program)
        : List.of(System.getenv().getOrDefault("PYTHON", "python3.11"), program);
  }

  /** The nodes of a tree that the reference parser's tree has too. */
  public List<NodeSpan> spans(Tree tree) {
    Map<String, NodeSpan.Kind> kinds = new HashMap<>(Map.of("#call", NodeSpan.Kind.CALL));
    Stream.of(statements.split(" ")).forEach(name -> kinds.put(name, NodeSpan.Kind.STATEMENT));
    Stream.of(binaries.split(" ")).forEach(name -> kinds.put(name, NodeSpan.Kind.BINARY));
    List<NodeSpan> spans = new ArrayList<>();
    Cursor cursor = tree.cursor();
    while (cursor.next()) {
      NodeSpan.Kind kind = kinds.getOrDefault(cursor.name(), kinds.get("#" + cursor.label()));
      // A Go declaration is a statement only inside a function.
      if (kind != null && !(this == GO && cursor.depth() == 1)) {
        spans.add(
            new NodeSpan(kind, cursor.start(), this == GO ? goEnd(cursor.tree()) : cursor.end()));
      }
    }
    return spans;
  }

  /** In go/ast, the semicolons at the end of a clause are not part of it. */
  private static int goEnd(Tree node) {
    List<Tree> children = node.children();
    int last = children.size() - 1;
    while (children.get(last).name().equals("';'")) {
      last--;
    }
    return children.get(last).end();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
