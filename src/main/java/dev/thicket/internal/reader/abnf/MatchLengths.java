package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * Finds the rules whose every match is one character. It computes the least fixed point of each
 * rule's set of lengths, in which all lengths from 2 up count as one.
 */
final class MatchLengths {
  private static final int EMPTY = 1;
  private static final int ONE = 2;
  private static final int LONGER = 4;

  private final AbnfRuleTable table;

  /** For each rule, a union of the bits above. */
  private final int[] lengths;

  MatchLengths(AbnfRuleTable table) {
    this.table = table;
    lengths = new int[table.rules.size()];
    IntList order = new Digraph(table.uses).sinksFirst();
    boolean hasChanged = true;
    while (hasChanged) {
      Interrupts.check();
      hasChanged = false;
      for (int rule : order) {
        int found = ofAny(table.rules.get(rule).alternatives());
        hasChanged |= found != lengths[rule];
        lengths[rule] = found;
      }
    }
  }

  boolean isOneCharacter(int rule) {
    return lengths[rule] == ONE;
  }

  private int ofAny(List<AbnfTerm> terms) {
    int found = 0;
    for (AbnfTerm term : terms) {
      found |= of(term);
    }
    return found;
  }

  private int of(AbnfTerm term) {
    if (term instanceof AbnfTerm.OneOf) {
      return ONE;
    } else if (term instanceof AbnfTerm.RuleName use) {
      return lengths[table.numberOf(use.name())];
    } else if (term instanceof AbnfTerm.Alternation) {
      return ofAny(term.parts());
    } else if (term instanceof AbnfTerm.Repetition repetition) {
      int once = of(repetition.body());
      return (repetition.min() == 0 ? EMPTY : 0)
          | (repetition.min() <= 1 ? once : 0)
          | (repetition.max() == 1 ? 0 : sum(once, once));
    }
    int found = EMPTY;
    for (AbnfTerm part : term.parts()) {
      found = sum(found, of(part));
    }
    return found;
  }

  /** The lengths of one match followed by another. */
  private static int sum(int first, int second) {
    return ((first & EMPTY) == 0 ? 0 : second)
        | ((second & EMPTY) == 0 ? 0 : first)
        | (first > EMPTY && second > EMPTY ? LONGER : 0);
  }
}
