package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * No command ends in a stack trace, whatever the notation and features of its grammar. By default
 * this takes only one grammar of the case files; {@code -Dthicket.stride=1} takes all.
 */
class EveryCommandTest {
  private static final int STRIDE = Integer.getInteger("thicket.stride", 1000);
  private static final Path RESOURCES = Path.of("src/test/resources/dev/thicket");

  /** A grammar with the extension of its notation, and an input that it probably accepts. */
  private record Case(String extension, String text, String input) {}

  private static final List<Case> ALWAYS =
      List.of(
          new Case(".g4", "grammar G; e : e '+' e | '-' e | 'a' ;", "a+-a"),
          new Case(
              ".g4",
              "grammar G; s : t[true]+ EOF ; t[boolean b] : {$b}? 'a' end ; end : ';' | {_input.LA(2) != A}? | {_input.LA(-1) == A}? ; A : 'a' ;",
              "aa;a"),
          new Case(
              ".y",
              "%token END 0 %start s z %% s : y | z | s y ; y : 'a' | error ; z : 'a' END | END 'b' ;",
              "a"));

  @TempDir Path folder;

  private static List<String> commands(String input) {
    List<String> commands =
        new ArrayList<>(
            List.of(
                "analyze",
                "analyze --html",
                "analyze --each --format json",
                "analyze --reachability",
                "errors"));
    for (String format : Stream.of(TreeFormat.values()).map(Enum::name).toList()) {
      commands.add("parse --format " + format + " --text\n" + input);
      commands.add("trees --format " + format + " --text\n" + input);
    }
    for (String command :
        List.of("check", "count", "complete", "parse --recover", "trees --ambiguities")) {
      commands.add(command + " --text\n" + input);
      commands.add(command + " --text\n" + input + "§" + input);
    }
    return commands;
  }

  private static List<Case> fromCaseFiles() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String text :
        Files.readString(RESOURCES.resolve("antlr-features.txt")).split("(?m)^== .*\\R", -1)) {
      String input =
          text.lines().filter(line -> line.startsWith("+ ")).findFirst().orElse("+ ").substring(2);
      cases.add(new Case(".g4", text.replaceAll("(?m)^[-+].*\\R", ""), input));
    }
    for (String block : Files.readString(Path.of("docs/notation.md")).split("```", -1)) {
      if (block.startsWith("thicket")) {
        String input =
            block.lines().filter(line -> line.matches("// .* => .*")).findFirst().orElse("// a =>");
        cases.add(
            new Case(
                ".thicket",
                block.substring("thicket".length()),
                input.substring("//".length(), input.indexOf("=>")).strip()));
      }
    }
    Set<String> seen = new HashSet<>();
    for (String name : List.of("known-faults.tsv", "tree-counts.tsv")) {
      Path shared = Path.of("../shared/cases", name);
      for (String line : Files.exists(shared) ? Files.readAllLines(shared) : List.<String>of()) {
        String[] columns = line.split("\t", -1);
        if (seen.add(columns[0])) {
          cases.add(new Case(".thicket", columns[0], columns[1]));
        }
      }
    }
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> noCommandCrashes() throws IOException {
    List<Case> all = fromCaseFiles();
    Stream<Case> sample =
        IntStream.iterate(1, i -> i < all.size(), i -> i + STRIDE).mapToObj(all::get);
    return Stream.concat(ALWAYS.stream(), sample)
        .map(each -> DynamicTest.dynamicTest(each.text(), () -> runAll(each)));
  }

  private void runAll(Case each) throws IOException {
    Path work = Files.createTempDirectory(folder, "case");
    Path root = null;
    for (String text : each.text().split("(?m)^(?=(lexer |parser )?grammar )", -1)) {
      String name = text.replaceFirst("(?s)^(?:lexer |parser )?grammar (\\w+).*|(?s).*", "$1");
      Path file =
          Files.writeString(work.resolve((name.isEmpty() ? "G" : name) + each.extension()), text);
      root = root == null ? file : root;
    }
    for (String command : commands(each.input())) {
      String[] wordsAndText = command.split("\n", 2);
      List<String> arguments = new ArrayList<>(List.of(wordsAndText[0].split(" ", -1)));
      arguments.addAll(1, List.of(String.valueOf(root), "--assume-predicates"));
      arguments.addAll(List.of(wordsAndText).subList(1, wordsAndText.length));
      Call call = Call.of(arguments.toArray(String[]::new));
      assertThat(call.err()).as(command).doesNotContain("\tat ", "Exception", "Usage");
      assertThat(call.out() + call.err())
          .as(command)
          .matches(
              text -> !text.isEmpty() || command.matches("(?s)(check|complete|trees --amb).*"));
    }
  }
}
