package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.example.ItemPrinter;
import dev.thicket.internal.analysis.example.Outline;
import dev.thicket.internal.analysis.example.Outline.Kind;
import dev.thicket.internal.analysis.example.Outline.Line;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tree of a reading in the author's rules, with a dot where it parts from its rival. */
final class ReadingTree {
  /** Of a longer chain of rules with one child each, only so many at each end are shown. */
  private static final int CHAIN_ENDS = 2;

  private final ItemPrinter items;
  private final Example example;
  private final int forkToken;
  private final Set<Match> matches = new HashSet<>();
  private final Node root;

  /** A rule over the tokens from {@code start} up to {@code end}. */
  private record Match(String rule, int start, int end) {}

  private record Visit(Node node, int depth) {}

  /** A rule, a token or the dot; only a rule has an alternative. */
  private static final class Node {
    final @Nullable RuleAlternative alternative;
    final Match match;
    final List<Node> children;

    /** The child that has the dot in it, if any; the dot's is itself. */
    @Nullable Node towardsDot;

    Node(@Nullable RuleAlternative alternative, int start, int end, List<Node> children) {
      this.alternative = alternative;
      this.children = children;
      match = new Match(alternative == null ? "" : alternative.rule(), start, end);
      towardsDot =
          children.stream().filter(child -> child.towardsDot != null).findAny().orElse(null);
    }
  }

  ReadingTree(FlatGrammar grammar, Reading reading, Example example) {
    this.example = example;
    items = new ItemPrinter(grammar);
    forkToken = reading.forkToken();
    Node dot = new Node(null, forkToken, forkToken, List.of());
    dot.towardsDot = dot;
    List<List<Node>> stack = new ArrayList<>();
    int read = 0;
    for (int i = 0; i < reading.moves().size(); i++) {
      int move = reading.moves().getInt(i);
      List<Node> nodes = new ArrayList<>(i == reading.fork() ? List.of(dot) : List.of());
      if (move >= 0) {
        nodes.add(new Node(null, read, ++read, List.of()));
        stack.add(nodes);
      } else {
        FlatRule rule = grammar.rules.get(~move);
        List<List<Node>> popped = stack.subList(stack.size() - rule.length(), stack.size());
        nodes.addAll(0, popped.stream().flatMap(List::stream).toList());
        popped.clear();
        RuleAlternative alternative = grammar.alternative(rule);
        boolean isShown = alternative != null && rule.role() == FlatRule.Role.PRODUCTION;
        stack.add(isShown ? List.of(node(alternative, nodes, read)) : nodes);
      }
    }
    root = stack.get(0).get(0);
  }

  private Node node(@Nullable RuleAlternative alternative, List<Node> children, int end) {
    int start = children.isEmpty() ? end : children.get(0).match.start();
    Node node = new Node(alternative, start, end, children);
    matches.add(node.match);
    return node;
  }

  /**
   * The part of this tree that differs from its rival's. A node beside the way to the dot shows
   * only its rule and its tokens, unless it is what tells two trees of one input apart.
   */
  Outline outline(ReadingTree rival) {
    Node top = root;
    Node rivalTop = rival.root;
    while (Objects.equals(top.alternative, rivalTop.alternative)
        && top.towardsDot != null
        && rivalTop.towardsDot != null
        && holdsTheDifference(top.towardsDot, rival, rivalTop.towardsDot)) {
      top = top.towardsDot;
      rivalTop = rivalTop.towardsDot;
    }
    boolean isSameInput = example.text().equals(rival.example.text());
    List<Line> lines = new ArrayList<>();
    ArrayDeque<Visit> open = new ArrayDeque<>(List.of(new Visit(top, 0)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      Node node = visit.node();
      boolean isOpened =
          visit.depth() == 0
              || node.towardsDot != null
              || (isSameInput && !rival.matches.contains(node.match));
      write(node, visit.depth(), isOpened, lines);
      if (isOpened) {
        descend(visit, lines, open);
      }
    }
    return new Outline(lines);
  }

  private void descend(Visit visit, List<Line> lines, ArrayDeque<Visit> open) {
    List<Node> chain = chain(visit.node());
    if (chain.size() <= 2 * CHAIN_ENDS + 1) {
      List<Node> children = visit.node().children;
      for (int i = children.size() - 1; i >= 0; i--) {
        open.push(new Visit(children.get(i), visit.depth() + 1));
      }
      return;
    }
    for (int i = 1; i < CHAIN_ENDS; i++) {
      write(chain.get(i), visit.depth() + i, true, lines);
    }
    lines.add(new Line(visit.depth() + CHAIN_ENDS, Kind.RULE, "…"));
    open.push(new Visit(chain.get(chain.size() - CHAIN_ENDS), visit.depth() + CHAIN_ENDS + 1));
  }

  /** A node and the rules below it, as long as each is an only child. */
  private static List<Node> chain(Node top) {
    List<Node> chain = new ArrayList<>(List.of(top));
    for (Node at = top; at.children.size() == 1 && at.children.get(0).alternative != null; ) {
      at = at.children.get(0);
      chain.add(at);
    }
    return chain;
  }

  /** The lowest rule with both the dot and the token after it, as an item with these children. */
  String origin() {
    if (root.match.end() <= forkToken) {
      return items.beforeTheEnd();
    }
    Node node = root;
    while (node.towardsDot != null && node.towardsDot.match.end() > forkToken) {
      node = node.towardsDot;
    }
    StringBuilder out = new StringBuilder(node.match.rule() + " :");
    for (Node child : node.children) {
      if (child.alternative != null) {
        out.append(' ').append(child.match.rule());
      } else if (child.towardsDot == null) {
        out.append(' ').append(name(child.match.start()));
      }
      out.append(child.towardsDot == null ? "" : " " + ItemPrinter.DOT);
    }
    return out.toString();
  }

  /** Whether two nodes are one rule with the same text around them, and the lookahead inside. */
  private boolean holdsTheDifference(Node node, ReadingTree rival, Node rivalNode) {
    return node.alternative != null
        && node.match.rule().equals(rivalNode.match.rule())
        && node.match.start() == rivalNode.match.start()
        && after(node).equals(rival.after(rivalNode))
        && (after(node).isEmpty() || Math.min(node.match.end(), rivalNode.match.end()) > forkToken);
  }

  private String name(int token) {
    return items.token(example.type(token));
  }

  private String after(Node node) {
    return example.from(node.match.end());
  }

  private void write(Node node, int depth, boolean isOpened, List<Line> lines) {
    RuleAlternative alternative = node.alternative;
    if (alternative != null) {
      String label = alternative.label() == null ? "" : " #" + alternative.label();
      lines.add(new Line(depth, Kind.RULE, alternative.rule() + label));
    } else if (node.towardsDot != null) {
      lines.add(new Line(depth, Kind.MARK, ItemPrinter.DOT));
    }
    if (alternative == null || !isOpened) {
      for (int token = node.match.start(); token < node.match.end(); token++) {
        String text = example.word(token);
        String word = example.isText() && !text.isEmpty() ? Escapes.json(text) : name(token);
        lines.add(new Line(alternative == null ? depth : depth + 1, Kind.TOKEN, word));
      }
    }
  }
}
