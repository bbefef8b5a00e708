package dev.thicket.internal.result.search;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.TreeSchema;
import dev.thicket.internal.result.tree.FlatTree;
import java.util.BitSet;

/**
 * What a hole such as {@code ${X:expression}} accepts.
 *
 * <p>A node of one of the name's kinds is accepted at once. But an ambiguous grammar may have given
 * the same code another reading: Java's {@code a.size()} shows {@code a} as a type's name. So the
 * hole also accepts code that the rule derives, whatever the tree calls it.
 *
 * @param beginnings the kinds, and for an ANTLR operator all of its rule: to the parser, the
 *     operator's node is some operand that the operator then adopts
 * @param productions those of the rule, or with the label
 */
record HoleLimit(BitSet kinds, BitSet beginnings, BitSet productions) {
  static HoleLimit of(String name, TreeSchema schema) {
    BitSet called = schema.kinds().called(name);
    BitSet productions = new BitSet();
    for (int i = 0; i < schema.model().productions().size(); i++) {
      Production production = schema.model().productions().get(i);
      RuleAlternative alternative = production.alternative();
      // An ANTLR operator's production lacks its left operand; the rule's chain has it.
      productions.set(
          i,
          alternative != null
              && production.display() != Display.EXTEND
              && (name.equals(alternative.rule()) || name.equals(alternative.label())));
    }
    called.or(schema.standsFor(name));
    BitSet beginnings = (BitSet) called.clone();
    for (int i = 0; i < schema.model().productions().size(); i++) {
      int kind = schema.kinds().ofProduction(i);
      if (schema.model().productions().get(i).display() == Display.EXTEND && called.get(kind)) {
        beginnings.or(schema.kinds().called(schema.kinds().name(kind)));
      }
    }
    return new HoleLimit(called, beginnings, productions);
  }

  /** The node with the same tokens as this one that is of one of the kinds, or none. */
  int find(NodeIndex index, int node) {
    int found = FlatTree.NONE;
    for (int same = node;
        same != FlatTree.NONE && index.end(same) == index.end(node);
        same = index.below(same)) {
      if (kinds.get(index.kind(same)) && (found == FlatTree.NONE || !index.tree().isToken(same))) {
        found = same;
      }
    }
    return found;
  }

  boolean derives(NodeIndex index, int node, EarleyRecognizer recognizer) {
    int[] types = index.typesRead(node);
    EarleyRecognizer.Symbols tokens =
        new EarleyRecognizer.Symbols() {
          @Override
          public int count() {
            return types.length;
          }

          @Override
          public boolean matches(int position, Step step) {
            int type = types[position];
            return step.kind() == Step.Kind.SHIFT
                && (index.tree().model().lexicon().plainType(step.symbol()) == type
                    || step.shownAs() == type);
          }

          @Override
          public boolean mayPass(int position, Step step) {
            return false;
          }

          @Override
          public boolean isOptional(int position) {
            return false;
          }
        };
    return recognizer.run(productions, tokens).isAccepted();
  }
}
