package dev.thicket.internal.result.search;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.FixedTokens;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.TreeSchema;
import dev.thicket.internal.result.search.CodeWithHoles.Element;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Finds out whether a pattern can never match, by parsing it with its holes as wildcards. It errs
 * on the side of the pattern: what it refuses, no node of any tree matches.
 */
final class PatternCheck implements EarleyRecognizer.Symbols {
  /** A longer list of expected tokens helps nobody. */
  private static final int MAX_EXPECTED = 6;

  private final CodePattern pattern;
  private final List<Element> elements;
  private final TreeSchema schema;
  private final FixedTokens fixed;

  PatternCheck(CodePattern pattern) {
    this.pattern = pattern;
    elements = pattern.code().elements();
    schema = pattern.grammar().schema();
    fixed = schema.kinds().tokens();
  }

  void report(EarleyRecognizer recognizer, Problems problems) {
    if (elements.size() == 1 && elements.get(0).type() != Lexicon.INVALID) {
      return; // A token is a node by itself.
    }
    BitSet nodes = new BitSet();
    List<Production> productions = schema.model().productions();
    for (int i = 0; i < productions.size(); i++) {
      Display display = productions.get(i).display();
      boolean isChain = schema.kinds().ofProduction(i) == NodeKinds.NONE;
      nodes.set(i, isChain || (display != Display.INLINE && display != Display.EXTEND));
    }
    EarleyRecognizer.Verdict verdict = recognizer.run(nodes, this);
    if (verdict.isAccepted()) {
      return;
    }
    Span place = elements.get(Math.min(verdict.position(), elements.size() - 1)).span();
    String reason;
    if (verdict.position() == elements.size()) {
      place = new Span(place.source(), place.end(), place.end());
      reason = "it ends before a node is complete";
    } else if (elements.get(verdict.position()).type() == Lexicon.INVALID) {
      problems.error(place, "this pattern can never match: no token matches this text");
      return;
    } else {
      reason =
          "no single node goes on with '%s' here"
              .formatted(place.source().text().substring(place.start(), place.end()));
    }
    problems.error(
        place, "this pattern can never match: " + reason + expectation(verdict.expected()));
  }

  /**
   * Lists all expected tokens if they are few, or else the punctuation that would end something.
   */
  private String expectation(BitSet expected) {
    boolean areFew = expected.cardinality() <= MAX_EXPECTED;
    List<String> names =
        expected.stream()
            .filter(type -> areFew || fixed.isOneOf(type, ")]};"))
            .mapToObj(schema.kinds()::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : (areFew ? "; expected " : "; is it missing ")
            + String.join(" or ", names)
            + (areFew ? "" : "?");
  }

  @Override
  public int count() {
    return elements.size();
  }

  @Override
  public boolean matches(int position, Step step) {
    Element element = elements.get(position);
    boolean isCall = step.kind() == Step.Kind.CALL;
    if (element.hole() == null) {
      // Code is compared by its text, so a keyword may be any token with that spelling.
      return !isCall
          && (schema.model().lexicon().plainType(step.symbol()) == element.type()
              || step.shownAs() == element.type()
              || element.text().equals(fixed.text(step.symbol())));
    }
    HoleLimit limit = pattern.limitOf(position);
    if (limit == null) {
      return isCall || !fixed.isPunctuation(step.shownAs());
    }
    return isCall
        ? schema.leftBy(step.symbol()).intersects(limit.beginnings())
        : limit.kinds().get(step.shownAs());
  }

  @Override
  public boolean mayPass(int position, Step step) {
    if (isOptional(position)) {
      return true;
    } else if (step.kind() == Step.Kind.CALL) {
      return false;
    }
    VisibleTokens tokens = pattern.code().tokens();
    if (!fixed.isLayout(step.shownAs())) {
      return tokens.countInGap(position, step.symbol()) > 0;
    }
    Layout layout = Objects.requireNonNull(schema.model().lexicon().layout());
    return step.shownAs() != layout.newline()
        || position == elements.size()
        || tokens.endsLineBefore(position)
        || fixed.isOneOf(elements.get(position).type(), ")]}");
  }

  @Override
  public boolean isOptional(int position) {
    if (position == elements.size() || elements.get(position).hole() == null) {
      return false;
    }
    // A leaf of characters is one node, and any number of tokens.
    return elements.get(position).isRun() || schema.isCharacterLevel();
  }
}
