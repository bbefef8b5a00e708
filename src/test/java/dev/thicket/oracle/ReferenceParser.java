package dev.thicket.oracle;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a grammar means, worked out slowly from the definitions. Each character of an input is a
 * token. Attributes count only in {@link #meetsDemands}.
 */
public final class ReferenceParser {
  /** The name of the end of the input among expected tokens. */
  public static final String END = "end of input";

  /**
   * Where an input stops being the beginning of a sentence.
   *
   * @param expected {@link #END}, and tokens in quotes
   */
  public record Rejection(int offset, SortedSet<String> expected) {}

  private final SampleGrammar grammar;
  private final List<List<Remainder>> rules;

  public ReferenceParser(SampleGrammar grammar) {
    this.grammar = grammar;
    rules =
        grammar.rules().stream()
            .map(rule -> rule.stream().map(each -> Remainder.of(each.body())).toList())
            .toList();
  }

  public boolean accepts(String input) {
    return new SpanTable(rules, input, false).matchesAll();
  }

  /** The number of trees; empty if there are infinitely many. */
  public Optional<BigInteger> count(String input) {
    return allTrees(input).count();
  }

  /** Every tree of an input that has finitely many. */
  public List<ReferenceTree> trees(String input) {
    return allTrees(input).list();
  }

  private AllTrees allTrees(String input) {
    return new AllTrees(rules, new SpanTable(rules, input, false), input.length());
  }

  /** The preferred tree of an accepted input; empty if a cycle gives every tree a better one. */
  public Optional<ReferenceTree> preferred(String input) {
    BitSet end = new BitSet();
    end.set(input.length());
    return new FirstTree(rules, new SpanTable(rules, input, false)).tree(0, 0, end);
  }

  /** The error in an input that is not accepted. */
  public Rejection rejection(String input) {
    int offset = 0;
    while (offset < input.length() && beginsSentence(input.substring(0, offset + 1))) {
      offset++;
    }
    String prefix = input.substring(0, offset);
    SortedSet<String> expected = new TreeSet<>();
    if (accepts(prefix)) {
      expected.add(END);
    }
    for (char token : SampleGrammar.ALPHABET.toCharArray()) {
      if (beginsSentence(prefix + token)) {
        expected.add("'" + token + "'");
      }
    }
    return new Rejection(offset, expected);
  }

  private boolean beginsSentence(String prefix) {
    return new SpanTable(rules, prefix, true).matchesAll();
  }

  /** Whether the children of every node match the node's alternative. */
  public boolean isWellFormed(ReferenceTree tree) {
    return tree.isToken()
        || (leaves(tree).isPresent() && tree.children().stream().allMatch(this::isWellFormed));
  }

  private Optional<List<Term.Leaf>> leaves(ReferenceTree node) {
    return rules
        .get(SampleGrammar.ruleIndex(node.symbol()))
        .get(node.alternative())
        .firstMatch(
            node.children().size(),
            (leaf, i) -> leaf.symbol().equals(node.children().get(i).symbol()));
  }

  /** Whether every child in a well-formed tree has the attributes that its occurrence demands. */
  public boolean meetsDemands(ReferenceTree tree) {
    return attributes(tree).isPresent();
  }

  /** The greatest values that a node's constraints allow; empty if a demand in it is not met. */
  private Optional<int[]> attributes(ReferenceTree node) {
    int[] values = grammar.maxima().stream().mapToInt(max -> max).toArray();
    for (SampleGrammar.Cap cap : grammar.alternativeOf(node).caps()) {
      values[cap.attribute()] = Math.min(values[cap.attribute()], cap.value());
    }
    List<Term.Leaf> leaves = leaves(node).orElseThrow();
    for (int i = 0; i < leaves.size(); i++) {
      if (leaves.get(i) instanceof Term.Call call) {
        Optional<int[]> child = attributes(node.children().get(i));
        if (child.isEmpty()) {
          return child;
        }
        for (Term.Demand demand : call.demands()) {
          int value = child.get()[demand.attribute()];
          if (demand.inherited()) {
            values[demand.operand()] = Math.min(values[demand.operand()], value);
          } else if (value < demand.operand()) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(values);
  }
}
