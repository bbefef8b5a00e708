package dev.thicket.bench.conformance;

import dev.thicket.Diagnostic;
import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Counts the grammars of grammars-v4 that load with no binding: {@code bin/bench antlr-census
 * GRAMMARS_V4}. A grammar is a combined or parser grammar in a folder with a {@code desc.xml}.
 */
public final class AntlrCensus {
  private AntlrCensus() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Usage: bin/bench antlr-census GRAMMARS_V4");
      System.exit(2);
    }
    Map<String, Integer> counts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".g4") && Files.exists(file.resolveSibling("desc.xml"))) {
          counts.merge(outcome(file), 1, Integer::sum);
        }
      }
    }
    counts.forEach((outcome, count) -> System.out.println(count + " " + outcome));
  }

  private static String outcome(Path file) throws IOException {
    try {
      Grammar.compile(
          file, Options.defaults().engine(Engine.RELATIONAL).encoding(StandardCharsets.ISO_8859_1));
      return "load with no binding";
    } catch (GrammarException e) {
      List<Diagnostic> others =
          e.errors().stream()
              .filter(error -> !error.message().contains("cannot be run; bind it"))
              .toList();
      if (others.isEmpty()) {
        return "need a binding";
      } else if (others.get(0).message().startsWith("this is a lexer grammar")) {
        return "are lexers, which load with their parsers";
      }
      System.out.println(others.get(0));
      return "are refused";
    }
  }
}
