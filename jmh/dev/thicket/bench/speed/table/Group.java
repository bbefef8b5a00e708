package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.Language;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows that are measured together, in a JVM of their own. */
enum Group {
  JAVA("Java beside javac and JavaParser"),
  AUTO("Java, `AUTO`"),
  LEXER("Java: lexer alone"),
  JSON("JSON"),
  STRINGS("JSON of long strings"),
  GO("Go"),
  PYTHON("Python"),
  EXPRESSION("A 40-character expression"),
  STARTUP("New process: compile the Java grammar, parse one file"),
  LINE("New process: compile `calc` and parse a line"),
  TABLES("PostgreSQL's default tables, whole process"),
  THREADS("Two threads on one `Grammar`"),
  FIRST("Java, first pass in a new process"),
  UNSEEN("Java, unseen files"),
  MEMORY("Memory, and ten times the input"),
  AMBIGUITY("Ambiguity"),
  MEMO("Java, memo on and off");

  final String title;

  Group(String title) {
    this.title = title;
  }

  static Optional<Group> named(String name) {
    return Stream.of(values()).filter(group -> group.toString().equals(name)).findFirst();
  }

  static String names() {
    return Stream.of(values()).map(Group::toString).collect(Collectors.joining(" "));
  }

  /** Measures in this JVM. */
  List<Row> measure(Settings settings) throws Exception {
    try {
      return switch (this) {
        case JAVA -> JavaBenchmark.rows(settings);
        case AUTO -> EngineRows.auto(settings);
        case LEXER -> LexerRows.rows(settings);
        case JSON -> JsonBenchmark.rows(settings);
        case STRINGS -> StringRows.rows(settings);
        case GO -> LanguagesBenchmark.rows(Language.GO, settings);
        case PYTHON -> LanguagesBenchmark.rows(Language.PYTHON, settings);
        case EXPRESSION -> ExpressionRows.rows(settings);
        case STARTUP -> ColdRows.startup(settings);
        case LINE -> ProcessRows.firstLine(settings);
        case TABLES -> ProcessRows.tables(settings);
        case THREADS -> EngineRows.threads(settings);
        case FIRST -> ColdRows.firstPass(settings);
        case UNSEEN -> ColdRows.unseen(settings);
        case MEMORY -> MemoryRows.rows(settings);
        case AMBIGUITY -> AmbiguityRows.rows(settings);
        case MEMO -> EngineRows.memo(settings);
      };
    } catch (NoSuchFileException absent) {
      return List.of(Row.unmeasured(title, "skipped: " + absent.getMessage()));
    }
  }

  /** Measures in a new JVM. If that fails, its one row says so. */
  List<Row> fork(Settings settings) throws InterruptedException {
    try {
      String output = Fork.output(Fork.STEADY_HEAP, Rows.class, settings.after(toString()));
      // The JVM's own logs go to the same stream.
      return output.lines().filter(line -> line.contains("\t")).map(Row::ofLine).toList();
    } catch (IOException e) {
      return List.of(Row.unmeasured(title, Row.FAILED));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
