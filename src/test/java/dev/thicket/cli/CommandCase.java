package dev.thicket.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A grammar for {@link EveryCommand}, with an input that it probably accepts.
 *
 * @param name what a report calls it
 * @param flags those that every command gets
 */
public record CommandCase(String name, Path grammar, List<String> flags, String input) {
  /** Writes a grammar into a new folder. An ANTLR text may hold several, with the root first. */
  static CommandCase of(Path work, String extension, String text, String input) throws IOException {
    Path folder = Files.createTempDirectory(work, "case");
    List<Path> files = new ArrayList<>();
    for (String each : text.split("(?m)^(?=(lexer |parser )?grammar )", -1)) {
      String name = each.replaceFirst("(?s)^(?:lexer |parser )?grammar (\\w+).*|(?s).*", "$1");
      files.add(Files.writeString(folder.resolve((name.isEmpty() ? "G" : name) + extension), each));
    }
    return new CommandCase(text.strip().replaceAll("\\s+", " "), files.get(0), List.of(), input);
  }

  /** The grammars of the project's case files and manual, and of the shared cases if present. */
  public static List<CommandCase> all(Path root, Path work) throws IOException {
    List<CommandCase> cases = new ArrayList<>();
    String features =
        Files.readString(root.resolve("src/test/resources/dev/thicket/antlr-features.txt"));
    for (String text : features.split("(?m)^== .*\\R", -1)) {
      String input =
          text.lines().filter(line -> line.startsWith("+ ")).findFirst().orElse("+ ").substring(2);
      if (!text.isBlank()) {
        cases.add(of(work, ".g4", text.replaceAll("(?m)^[-+].*\\R?", ""), input));
      }
    }
    try (Stream<Path> pages = Files.list(root.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        addBlocks(Files.readString(page), work, cases);
      }
    }
    Set<String> seen = new HashSet<>();
    for (String name : List.of("known-faults.tsv", "tree-counts.tsv")) {
      Path shared = root.resolve("../shared/cases").resolve(name);
      for (String line : Files.exists(shared) ? Files.readAllLines(shared) : List.<String>of()) {
        String[] columns = line.split("\t", -1);
        if (seen.add(columns[0])) {
          cases.add(of(work, ".thicket", columns[0], columns[1]));
        }
      }
    }
    return cases;
  }

  private static void addBlocks(String page, Path work, List<CommandCase> cases)
      throws IOException {
    Matcher block = Pattern.compile("(?ms)^```(thicket|yacc|abnf)\\R(.*?)^```").matcher(page);
    while (block.find()) {
      Matcher example = Pattern.compile("(?m)^(?://|;) (.*?) => ").matcher(block.group(2));
      String extension = block.group(1).equals("yacc") ? ".y" : "." + block.group(1);
      cases.add(of(work, extension, block.group(2), example.find() ? example.group(1) : "a"));
    }
  }
}
