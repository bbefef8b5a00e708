package dev.thicket.bench.conformance;

import static java.util.stream.Collectors.joining;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.ParseException;
import dev.thicket.Tables;
import dev.thicket.Token;
import dev.thicket.Tree;
import dev.thicket.bench.support.Bison;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.expand.Expander;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.bison.BisonReader;
import dev.thicket.oracle.Sentences;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds tables and parses to the installed Bison's: {@code bin/bench bison-conformance FILE.y...}.
 * It needs {@code bison} and {@code cc}, and exits with 1 on any difference.
 *
 * <p>The counts of states and conflicts must be equal. Random sentences and their mutations must
 * give the same reductions, or the same error with the same expected tokens.
 */
public final class BisonConformance {
  private static final int SENTENCES = Integer.getInteger("thicket.sentences", 10_000);

  /** Bison takes too long over canonical tables for a grammar with more LALR states. */
  private static final int MAX_FOR_CANONICAL = 2_000;

  private final Path file;
  private final Bison bison;
  private final Grammar grammar;
  private final Model model;

  /** The name here of each token of Bison's parser. */
  private final Map<String, String> names = new HashMap<>();

  /** The number in Bison's parser of each token type. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private BisonConformance(Path file, Bison bison) throws IOException {
    this.file = file;
    this.bison = bison;
    grammar = Grammar.compile(file);
    Problems problems = new Problems();
    Definition definition =
        BisonReader.read(new Source("", Files.readString(file)), new Source("", ""), problems);
    model = Expander.expand(definition, definition.starts().getInt(0), problems);
  }

  public static void main(String[] arguments) throws IOException {
    boolean agrees = arguments.length > 0;
    if (!agrees) {
      System.err.println("Usage: bin/bench bison-conformance FILE.y...");
    }
    for (String argument : arguments) {
      try (Bison bison = new Bison(Path.of(argument))) {
        agrees &= new BisonConformance(Path.of(argument), bison).check();
      }
    }
    System.exit(agrees ? 0 : 1);
  }

  private boolean check() throws IOException {
    System.out.println(file.getFileName());
    boolean agrees = checkCounts(Tables.LALR, "lalr");
    agrees &= checkCounts(Tables.SPLIT, "ielr");
    if (grammar.analysis().figures().get("states") <= MAX_FOR_CANONICAL) {
      agrees &= checkCounts(Tables.CANONICAL, "canonical-lr");
    }
    if (grammar.analysis().engine() != Engine.LR) {
      System.out.println("  parses are not compared, since its conflicts stay open");
      return agrees;
    }
    return checkParses() && agrees;
  }

  private boolean checkCounts(Tables tables, String type) throws IOException {
    Map<String, Long> figures =
        Grammar.compile(file, Options.defaults().tables(tables)).analysis().figures();
    Bison.Counts ours =
        new Bison.Counts(
            figures.get("states"), figures.get("shiftReduce"), figures.get("reduceReduce"));
    Bison.Counts theirs = bison.counts(type);
    System.out.printf(
        "  %s: %s; Bison's %s: %s%n", tables, ours, type, ours.equals(theirs) ? "equal" : theirs);
    return ours.equals(theirs);
  }

  private boolean checkParses() throws IOException {
    matchTokens(bison.compile());
    Sentences sentences = new Sentences(model, 1);
    IntList allowed = new IntArrayList(numbers.keySet().stream().sorted().toList());
    List<IntList> inputs = new ArrayList<>();
    for (int i = 0; i < SENTENCES; i++) {
      IntList sentence = sentences.next(80);
      inputs.addAll(List.of(sentence, sentences.mutate(sentence, allowed)));
    }
    List<String> theirs =
        bison.parse(
            inputs.stream()
                .map(in -> in.intStream().mapToObj(t -> numbers.get(t) + " ").collect(joining()))
                .toList());
    int differences = 0;
    for (int i = 0; i < inputs.size(); i++) {
      String ours = outcome(inputs.get(i));
      if (!ours.equals(translate(theirs.get(i))) && differences++ < 3) {
        System.out.printf(
            "  %s%n    here:  %s%n    Bison: %s%n",
            tokens(inputs.get(i)).stream().map(Token::type).toList(),
            ours,
            translate(theirs.get(i)));
      }
    }
    long refused = theirs.stream().filter(line -> line.contains("!")).count();
    System.out.printf(
        "  %d inputs, of which Bison refuses %d: %d differ%n", inputs.size(), refused, differences);
    return differences == 0;
  }

  /** Bison calls a token by its alias, if it has one. */
  private void matchTokens(List<String> terminals) {
    List<TokenType> types = model.lexicon().types();
    names.put("T0", Token.END);
    for (int type = Lexicon.RESERVED_TYPES.size(); type < types.size(); type++) {
      TokenType token = types.get(type);
      int place = terminals.indexOf(token.name());
      if (place < 0 && token.literal() != null) {
        place = terminals.indexOf(Escapes.json(token.literal()));
      }
      if (place >= 0) {
        numbers.put(type, Bison.FIRST_TOKEN + place);
        names.put("T" + place, token.equals(TokenType.RECOVERY) ? null : token.name());
      }
    }
  }

  private String translate(String line) {
    if (!line.contains("!")) {
      return line;
    }
    List<String> words = List.of(line.substring(line.indexOf('!')).split(" ", -1));
    return error(words.get(0), words.stream().map(names::get).filter(name -> name != null));
  }

  private static String error(String place, Stream<String> expected) {
    return place + " " + expected.sorted().toList();
  }

  private List<Token> tokens(IntList types) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> Token.of(model.lexicon().types().get(types.getInt(i)).name(), "x", i))
        .toList();
  }

  private String outcome(IntList types) {
    try {
      return reductions(
          grammar.parse(Input.of("x".repeat(types.size())).withTokens(tokens(types))));
    } catch (ParseException e) {
      return error("!" + e.found().start(), e.expected().stream());
    }
  }

  private static String reductions(Tree tree) {
    return tree.isToken()
        ? ""
        : tree.children().stream().map(BisonConformance::reductions).collect(joining())
            + (tree.name() + "/" + tree.alternative().index() + " ");
  }
}
