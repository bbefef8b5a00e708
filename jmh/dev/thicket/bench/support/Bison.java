package dev.thicket.bench.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The installed {@code bison} on one grammar, with a scratch folder for what it writes. */
public final class Bison implements AutoCloseable {
  /** Reads lines of token numbers, and prints for each its reductions or its error. */
  private static final String DRIVER =
      """
      %%
      static char *cursor;
      static int position;
      static int yylex (void) { position++; return strtol (cursor, &cursor, 10); }
      static void yyerror (const char *message) { printf ("%s", message); }
      static int yyreport_syntax_error (const yypcontext_t *context) {
        yysymbol_kind_t expected[YYNTOKENS];
        int count = yypcontext_expected_tokens (context, expected, YYNTOKENS);
        printf ("!%d", position - 1);
        for (int i = 0; i < count; i++) printf (" %s", yysymbol_name (expected[i]));
        return 0;
      }
      int main (void) {
        static char line[1 << 20];
        while (fgets (cursor = line, sizeof line, stdin)) { position = 0; yyparse (); puts (""); }
      }
      """;

  private static final String PROLOGUE =
      """
      %code {
        #include <stdio.h>
        #include <stdlib.h>
        static int yylex (void);
        static void yyerror (const char *);
      }
      %define lr.type ielr
      %define parse.lac full
      %define parse.error custom
      """;

  /** What {@link #parse} adds to a terminal's place to get its number. */
  public static final int FIRST_TOKEN = 1000;

  private final Path grammar;
  private final Path scratch = Files.createTempDirectory("bison");

  /** The states, and the conflicts that precedence leaves. */
  public record Counts(long states, long shiftReduce, long reduceReduce) {}

  public Bison(Path grammar) throws IOException {
    this.grammar = grammar;
  }

  /** The command that builds a parser with one of Bison's values of {@code lr.type}. */
  public List<String> command(String type, String... more) {
    Stream<String> first =
        Stream.of("bison", "-Wnone", "-Flr.type=" + type, "-d", "-o", file("out.c"));
    return Stream.of(first, Stream.of(more), Stream.of(grammar.toString()))
        .flatMap(s -> s)
        .toList();
  }

  public Counts counts(String type) throws IOException {
    run(command(type, "--report=state", "--report-file=" + file("report")), null);
    long[] sums = new long[3];
    for (String line : Files.readAllLines(Path.of(file("report")))) {
      sums[0] += line.matches("State \\d+") ? 1 : 0;
      if (line.matches("State \\d+ conflicts:.*")) {
        sums[1] += count(line, "shift/reduce");
        sums[2] += count(line, "reduce/reduce");
      }
    }
    return new Counts(sums[0], sums[1], sums[2]);
  }

  private static long count(String line, String kind) {
    return line.contains(kind)
        ? Long.parseLong(line.replaceAll(".* (\\d+) " + kind + ".*", "$1"))
        : 0;
  }

  /**
   * Compiles an IELR parser for the grammar as Bison read it, with actions that print {@code
   * rule/index}. Its {@code error} is an ordinary token, so it never recovers.
   *
   * @return Bison's names for the terminals; the parser calls each {@code T} and its place here
   */
  public List<String> compile() throws IOException {
    run(command("lalr", "--xml=" + file("out.xml")), null);
    Element report = read(file("out.xml"));
    Map<String, String> names = new HashMap<>();
    List<String> terminals = new ArrayList<>();
    Map<Integer, String> levels = new TreeMap<>();
    StringBuilder text = new StringBuilder(PROLOGUE);
    for (Element terminal : all(report, "terminal")) {
      String name = "T" + terminals.size();
      names.put(terminal.getAttribute("name"), name);
      // The first terminal is the end of input, which rules may read.
      text.append(
          "%token "
              + name
              + " "
              + (terminals.isEmpty() ? 0 : FIRST_TOKEN + terminals.size())
              + "\n");
      terminals.add(terminal.getAttribute("name"));
      if (terminal.hasAttribute("prec")) {
        int level = Integer.parseInt(terminal.getAttribute("prec"));
        levels.put(
            level, levels.getOrDefault(level, "%" + terminal.getAttribute("assoc")) + " " + name);
      }
    }
    all(report, "nonterminal").forEach(n -> names.put(n.getAttribute("name"), "n" + names.size()));
    levels.values().forEach(level -> text.append(level).append('\n'));
    appendRules(all((Element) report.getElementsByTagName("rules").item(0), "rule"), names, text);
    Files.writeString(Path.of(file("bare.y")), text + DRIVER);
    run(List.of("bison", "-Wnone", "-o", file("bare.c"), file("bare.y")), null);
    run(List.of("cc", "-o", file("bare"), file("bare.c")), null);
    return terminals;
  }

  private static void appendRules(
      List<Element> rules, Map<String, String> names, StringBuilder out) {
    out.append(
        "%start " + names.get(all(rules.get(0), "symbol").get(0).getTextContent()) + "\n%%\n");
    Map<String, Integer> seen = new HashMap<>();
    for (Element rule : rules.subList(1, rules.size())) {
      String head = all(rule, "lhs").get(0).getTextContent();
      out.append(names.get(head)).append(':');
      all(rule, "symbol").forEach(s -> out.append(' ').append(names.get(s.getTextContent())));
      if (rule.hasAttribute("percent_prec")) {
        out.append(" %prec ").append(names.get(rule.getAttribute("percent_prec")));
      }
      int index = seen.merge(head, 1, Integer::sum) - 1;
      out.append(head.contains("@") ? ";\n" : " { printf (\"" + head + "/" + index + " \"); };\n");
    }
  }

  /** What the {@linkplain #compile compiled} parser prints for each line of token numbers. */
  public List<String> parse(List<String> lines) throws IOException {
    return run(List.of(file("bare")), Files.write(Path.of(file("inputs")), lines));
  }

  public List<String> run(List<String> command, Path input) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(new File(file("stdout")));
    builder.redirectError(new File(file("stderr")));
    Process process = (input == null ? builder : builder.redirectInput(input.toFile())).start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed: " + Files.readString(Path.of(file("stderr"))));
    }
    return Files.readAllLines(Path.of(file("stdout")));
  }

  private String file(String name) {
    return scratch.resolve(name).toString();
  }

  private static Element read(String xml) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new File(xml))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(scratch);
  }
}
