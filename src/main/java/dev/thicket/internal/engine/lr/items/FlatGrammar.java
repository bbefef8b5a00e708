package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.engine.lr.items.FlatRule.Letter;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as plain rules, with their items numbered.
 *
 * <p>The model's nonterminals keep their numbers, and the ones added follow. A rule's items are
 * consecutive, from the dot before its body to the dot after it.
 */
public final class FlatGrammar {
  /** The rule that reads the start nonterminal and the end of input; its first item is 0 too. */
  public static final int ACCEPT = 0;

  /** The symbol after a dot at the end. */
  public static final int NO_SYMBOL = Integer.MIN_VALUE;

  public final Model model;
  public final List<FlatRule> rules;
  public final int tokenCount;
  public final int nonterminalCount;

  /** Each kind's nonterminals, ascending. */
  public final List<IntList> kinds;

  private final List<IntList> tokenClasses;
  private final List<IntList> rulesOfKind;
  private final List<IntList> kindsOfNonterminal;
  private final int[] firstItems;
  private final IntList ruleOfItem = new IntArrayList();
  private final IntList symbolOfItem = new IntArrayList();

  FlatGrammar(
      Model model,
      List<FlatRule> rules,
      int nonterminalCount,
      List<IntList> kinds,
      List<IntList> tokenClasses) {
    this.model = model;
    this.rules = rules;
    this.nonterminalCount = nonterminalCount;
    this.kinds = kinds;
    this.tokenClasses = tokenClasses;
    tokenCount = model.lexicon().types().size();
    rulesOfKind = emptyLists(kinds.size());
    kindsOfNonterminal = emptyLists(nonterminalCount);
    for (int kind = 0; kind < kinds.size(); kind++) {
      for (int nonterminal : kinds.get(kind)) {
        kindsOfNonterminal.get(nonterminal).add(kind);
      }
    }
    firstItems = new int[rules.size()];
    for (int rule = 0; rule < rules.size(); rule++) {
      rulesOfKind.get(rules.get(rule).kind()).add(rule);
      firstItems[rule] = ruleOfItem.size();
      for (Letter letter : rules.get(rule).body()) {
        ruleOfItem.add(rule);
        symbolOfItem.add(letter.symbol());
      }
      ruleOfItem.add(rule);
      symbolOfItem.add(NO_SYMBOL);
    }
  }

  public static List<IntList> emptyLists(int count) {
    List<IntList> lists = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      lists.add(new IntArrayList());
    }
    return lists;
  }

  /** The token types that a negative symbol reads. */
  public IntList tokens(int symbol) {
    return tokenClasses.get(~symbol);
  }

  public IntList rulesOf(int kind) {
    return rulesOfKind.get(kind);
  }

  /** The kinds whose rules together are a nonterminal's. */
  public IntList kindsOf(int nonterminal) {
    return kindsOfNonterminal.get(nonterminal);
  }

  /** What the author wrote of a rule, if anything. */
  public @Nullable RuleAlternative alternative(FlatRule rule) {
    int production = rule.production();
    return production == FlatRule.NO_PRODUCTION
        ? null
        : model.productions().get(production).alternative();
  }

  public int itemCount() {
    return ruleOfItem.size();
  }

  public int firstItem(int rule) {
    return firstItems[rule];
  }

  public int lastItem(int rule) {
    return firstItems[rule] + rules.get(rule).length();
  }

  /** The kinds of the nonterminal after an item's dot; none if there is no nonterminal. */
  public IntList callees(int item) {
    return symbol(item) >= 0 ? kindsOf(symbol(item)) : IntList.of();
  }

  public int ruleIndex(int item) {
    return ruleOfItem.getInt(item);
  }

  public FlatRule rule(int item) {
    return rules.get(ruleIndex(item));
  }

  public int dot(int item) {
    return item - firstItems[ruleIndex(item)];
  }

  /** The {@linkplain Letter#symbol symbol} after an item's dot, or {@link #NO_SYMBOL}. */
  public int symbol(int item) {
    return symbolOfItem.getInt(item);
  }
}
