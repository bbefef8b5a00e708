package dev.thicket.bench.conformance;

import dev.thicket.Diagnostic;
import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Token;
import dev.thicket.bench.support.Corpus;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;

/**
 * Runs the descriptors of ANTLR's runtime tests: {@code bin/bench antlr-descriptors RUNTIME}, where
 * the folder is {@code runtime-testsuite/resources/org/antlr/v4/test/runtime} of ANTLR's
 * repository.
 *
 * <p>An input for which a descriptor lists errors must be rejected. Otherwise a lexer must give the
 * listed tokens, and a parser must accept, with the tree of ANTLR's interpreter unless the grammar
 * has predicates, which that ignores. What the grammars' actions print is not compared.
 */
public final class AntlrDescriptors {
  private static final Pattern SECTION =
      Pattern.compile(
          "(?m)^\\[(notes|type|grammar|slaveGrammar|start|input|output|errors|flags|skip)]\\n");
  private static final Pattern NAME = Pattern.compile("grammar\\s+(\\w+)\\s*;");
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\[@\\d+,(\\d+):(-?\\d+)='.*?',<(\\d+)>");

  private enum Result {
    AGREES,
    NEEDS_A_BINDING,
    NEEDS_SLL_PREDICTION,
    STOPS_BEFORE_THE_END,
    DIFFERS
  }

  private final Map<String, String> sections = new HashMap<>();
  private final List<Path> files = new ArrayList<>();
  private boolean hasPredicates;
  private boolean overridesNextToken;

  private AntlrDescriptors(String text, STGroup templates, Path work) throws IOException {
    List<MatchResult> heads = SECTION.matcher(text).results().toList();
    for (int i = 0; i < heads.size(); i++) {
      String value =
          text.substring(
                  heads.get(i).end(),
                  i + 1 < heads.size() ? heads.get(i + 1).start() : text.length())
              .trim();
      value =
          value.startsWith("\"\"\"")
              ? value.replace("\"\"\"", "")
              : value.contains("\n") ? value + "\n" : value;
      sections.put(heads.get(i).group(1), value);
      if (heads.get(i).group(1).matches("grammar|slaveGrammar")) {
        String grammar = new ST(templates, value).render();
        hasPredicates |= grammar.contains("}?");
        overridesNextToken |= grammar.contains("nextToken()");
        String name = NAME.matcher(grammar).results().findFirst().orElseThrow().group(1);
        files.add(
            heads.get(i).group(1).equals("grammar") ? 0 : files.size(),
            Files.writeString(work.resolve(name + ".g4"), grammar));
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Usage: bin/bench antlr-descriptors RUNTIME");
      System.exit(2);
    }
    Path top = Path.of(arguments[0]);
    STGroup templates = new STGroupFile(top.resolve("templates/Java.test.stg").toString());
    Path work = Files.createTempDirectory("descriptors");
    Map<Result, Integer> counts = new TreeMap<>();
    for (Input descriptor : Corpus.read(top.resolve("descriptors"), ".txt").inputs()) {
      AntlrDescriptors test =
          new AntlrDescriptors(descriptor.text().replace("\r\n", "\n"), templates, work);
      Result result = test.run();
      for (Path file : test.files) {
        Files.deleteIfExists(file);
      }
      counts.merge(result, 1, Integer::sum);
      if (result != Result.AGREES) {
        System.out.println(result + " " + top.relativize(Path.of(descriptor.name())));
      }
    }
    Files.delete(work);
    System.out.println(counts);
    System.exit(counts.containsKey(Result.DIFFERS) ? 1 : 0);
  }

  private Result run() throws IOException {
    boolean isLexer = sections.get("type").endsWith("Lexer");
    Path root = files.get(0);
    Options options = Options.defaults().start(isLexer ? "s" : sections.get("start"));
    if (isLexer) {
      String lexer = root.getFileName().toString().replace(".g4", "");
      root =
          Files.writeString(
              root.resolveSibling("AnyTokens.g4"),
              "parser grammar AnyTokens; options { tokenVocab = " + lexer + "; } s : .* ;");
      files.add(root);
    }
    Grammar grammar;
    try {
      grammar = Grammar.compile(root, options.assumePredicates(true));
    } catch (GrammarException e) {
      System.out.println(e.errors().get(0));
      return Result.DIFFERS;
    }
    // Only the actions that print may be skipped.
    if (overridesNextToken
        || grammar.warnings().stream()
            .map(Diagnostic::message)
            .anyMatch(
                warning ->
                    warning.matches(
                        ".* is assumed true|lexer action (?!\\{\\s*outStream).*|the code of superclass .*"))) {
      return Result.NEEDS_A_BINDING;
    }
    String input = sections.getOrDefault("input", "");
    if (sections
        .getOrDefault("errors", "")
        .lines()
        .anyMatch(line -> line.matches("line \\d+:\\d+ (?!report).*"))) {
      boolean isSll = sections.getOrDefault("flags", "").contains("SLL");
      return !grammar.recognizes(input)
          ? Result.AGREES
          : isSll ? Result.NEEDS_SLL_PREDICTION : Result.DIFFERS;
    }
    return isLexer ? compareTokens(grammar, input) : compareTrees(grammar, input);
  }

  /** ANTLR counts code points and numbers its types, so each number must go with one name. */
  private Result compareTokens(Grammar grammar, String input) {
    List<MatchResult> expected =
        TOKEN
            .matcher(sections.getOrDefault("output", "").replaceAll("(?m)^.*<-1>.*$", ""))
            .results()
            .toList();
    List<Token> found = grammar.recognizes(input) ? grammar.tokenize(input) : List.of();
    Map<String, String> partners = new HashMap<>();
    boolean agrees = found.size() == expected.size();
    for (int i = 0; agrees && i < found.size(); i++) {
      Token token = found.get(i);
      String number = expected.get(i).group(3);
      agrees =
          input.codePointCount(0, token.start()) == Integer.parseInt(expected.get(i).group(1))
              && input.codePointCount(0, token.end()) - 1
                  == Integer.parseInt(expected.get(i).group(2))
              && partners.computeIfAbsent(number, key -> token.type()).equals(token.type())
              && partners.computeIfAbsent(token.type(), key -> number).equals(number);
    }
    return agrees ? Result.AGREES : Result.DIFFERS;
  }

  private Result compareTrees(Grammar grammar, String input) {
    Optional<String> expected =
        new AntlrInterpreter(files.subList(0, 1)).tree(sections.get("start"), input, Escapes::json);
    if (!grammar.recognizes(input)) {
      return expected.isEmpty() ? Result.STOPS_BEFORE_THE_END : Result.DIFFERS;
    }
    return hasPredicates || expected.stream().allMatch(grammar.parse(input).toString()::equals)
        ? Result.AGREES
        : Result.DIFFERS;
  }
}
