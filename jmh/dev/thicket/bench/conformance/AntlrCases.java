package dev.thicket.bench.conformance;

import dev.thicket.bench.support.AntlrCase;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a case file with ANTLR's interpreter, for the grammars that another case file lacks:
 * {@code bin/bench antlr-cases GRAMMARS_V4 [CASES] > other.tsv}. Of each grammar it takes a few
 * examples, each whole and with a random cut.
 */
public final class AntlrCases {
  private static final int EXAMPLES = 5;

  /** The interpreter takes minutes over some longer ones. */
  private static final int MAX_BYTES = 4_000;

  private AntlrCases() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench antlr-cases GRAMMARS_V4 [CASES]");
      System.exit(2);
    }
    Path top = Path.of(arguments[0]);
    Set<String> known =
        AntlrCase.read(
                arguments.length > 1 ? Path.of(arguments[1]) : AntlrConformance.sharedCases())
            .keySet();
    for (Path pom : files(top)) {
      Optional<AntlrCase> blank = pom.endsWith("pom.xml") ? describe(top, pom) : Optional.empty();
      if (blank.isPresent() && !known.contains(blank.get().grammar())) {
        try {
          write(top, blank.get());
        } catch (RuntimeException e) {
          System.err.println("ANTLR fails on " + blank.get().grammar() + ": " + e);
        }
      }
    }
  }

  /** The grammar that a build file tests, with its folder of examples as the input. */
  private static Optional<AntlrCase> describe(Path top, Path pom) throws IOException {
    String text = Files.readString(pom);
    Path folder = pom.getParent();
    Path examples = folder.resolve(element(text, "exampleFiles"));
    String name = element(text, "grammarName");
    List<Path> grammar =
        Files.exists(folder.resolve(name + ".g4"))
            ? List.of(folder.resolve(name + ".g4"))
            : List.of(folder.resolve(name + "Parser.g4"), folder.resolve(name + "Lexer.g4"));
    if (!Files.isDirectory(examples) || !grammar.stream().allMatch(Files::exists)) {
      return Optional.empty();
    }
    List<String> paths = grammar.stream().map(file -> top.relativize(file).toString()).toList();
    return Optional.of(
        new AntlrCase(
            String.join(",", paths),
            element(text, "entryPoint"),
            top.relativize(examples).toString(),
            AntlrCase.NONE,
            AntlrCase.NONE));
  }

  private static String element(String xml, String name) {
    return Pattern.compile("<" + name + ">([^<]*)")
        .matcher(xml)
        .results()
        .map(match -> match.group(1).strip())
        .findFirst()
        .orElse("");
  }

  private static void write(Path top, AntlrCase blank) throws IOException {
    AntlrInterpreter antlr = new AntlrInterpreter(blank.files(top));
    Random random = new Random(blank.grammar().hashCode());
    List<Path> examples = new ArrayList<>();
    for (Path file : files(top.resolve(blank.input()))) {
      if (Files.size(file) <= MAX_BYTES && !file.toString().matches(".*\\.(tree|errors)")) {
        examples.add(file);
      }
    }
    for (int i = 0; i < EXAMPLES && !examples.isEmpty(); i++) {
      String input = top.relativize(examples.remove(random.nextInt(examples.size()))).toString();
      try {
        int length = (int) print(top, antlr, blank, input, AntlrCase.NONE).codePoints().count();
        if (length > 0) {
          int from = random.nextInt(length);
          int to = Math.min(length, from + 1 + random.nextInt(3));
          print(top, antlr, blank, input, from + "-" + to);
        }
      } catch (CharacterCodingException e) {
        System.err.println("left out: " + e.getMessage());
      }
    }
  }

  /** Prints one case, and returns its text. */
  private static String print(
      Path top, AntlrInterpreter antlr, AntlrCase blank, String input, String cut)
      throws IOException {
    String text =
        new AntlrCase(blank.grammar(), blank.start(), input, cut, AntlrCase.NONE).text(top);
    String digest = blank.digestBy(antlr, text);
    System.out.println(new AntlrCase(blank.grammar(), blank.start(), input, cut, digest).line());
    return text;
  }

  private static List<Path> files(Path top) throws IOException {
    try (Stream<Path> paths = Files.walk(top)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
