package dev.thicket.bench.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Cursor;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.ParseException;
import dev.thicket.Tree;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A line of a case file: what ANTLR makes of one input. Paths are relative to grammars-v4.
 *
 * @param grammar one file, or the parser and the lexer with a comma between
 * @param cut {@code a-b} for the code points that are removed from the input, or {@link #NONE}
 * @param digest of the tree's shape, or {@link #NONE} for an input that is rejected
 */
public record AntlrCase(String grammar, String start, String input, String cut, String digest) {
  public static final String NONE = "-";

  /** The cases of a file, by grammar. */
  public static Map<String, List<AntlrCase>> read(Path file) throws IOException {
    Map<String, List<AntlrCase>> cases = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      AntlrCase next = of(line);
      cases.computeIfAbsent(next.grammar, key -> new ArrayList<>()).add(next);
    }
    return cases;
  }

  public static AntlrCase of(String line) {
    String[] columns = line.split("\t", -1);
    return new AntlrCase(columns[0], columns[1], columns[2], columns[3], columns[5]);
  }

  public String line() {
    return String.join("\t", grammar, start, input, cut, accepts() ? "accept" : "reject", digest);
  }

  public boolean accepts() {
    return !digest.equals(NONE);
  }

  public List<Path> files(Path top) {
    return Stream.of(grammar.split(",", -1)).map(top::resolve).toList();
  }

  /** With embedded code treated as ANTLR's interpreter treats it. */
  public Grammar compile(Path top) throws IOException {
    return Grammar.compile(
        files(top).get(0), Options.defaults().start(start).assumePredicates(true));
  }

  public String text(Path top) throws IOException {
    String text = Input.read(top.resolve(input)).text();
    if (cut.equals(NONE)) {
      return text;
    }
    String[] ends = cut.split("-", -1);
    return text.substring(0, text.offsetByCodePoints(0, Integer.parseInt(ends[0])))
        + text.substring(text.offsetByCodePoints(0, Integer.parseInt(ends[1])));
  }

  public String digestBy(AntlrInterpreter antlr, String text) {
    return antlr.tree(start, text, token -> ".").map(t -> hash(t.replace(" ", ""))).orElse(NONE);
  }

  public static String digestBy(Grammar grammar, String text) {
    try {
      return hash(shape(grammar.parse(text)));
    } catch (ParseException rejected) {
      return NONE;
    }
  }

  /** A tree with the names of its rules, and a dot for each token. */
  public static String shape(Tree tree) {
    StringBuilder out = new StringBuilder();
    Cursor cursor = tree.cursor();
    int open = 0;
    do {
      out.append(")".repeat(open - cursor.depth()));
      out.append(cursor.isToken() ? "." : "(" + cursor.name());
      open = cursor.depth() + (cursor.isToken() ? 0 : 1);
    } while (cursor.next());
    return out.append(")".repeat(open)).toString();
  }

  private static String hash(String shape) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(shape.getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
