package dev.thicket.internal.analysis.example;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.FlatRule.Letter;
import dev.thicket.internal.engine.lr.items.FlatRule.Role;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Writes items as {@code list : '[' NUMBER • ',' …}. A flat rule is one path through an
 * alternative, and {@code …} stands for the part of the way that another flat rule has.
 */
public final class ItemPrinter {
  public static final String DOT = "•";

  private static final String TAIL = "…";
  private static final int SHOWN_TOKENS = 3;

  private final FlatGrammar grammar;
  private final Lexicon lexicon;

  public ItemPrinter(FlatGrammar grammar) {
    this.grammar = grammar;
    lexicon = grammar.model.lexicon();
  }

  /** The name of the author's rule that a flat rule is part of, or that it descends into. */
  public String owner(FlatRule rule) {
    return switch (rule.role()) {
      case ACCEPT -> "(input)";
      case RETURN -> "@" + letter(rule.body().get(1));
      case RECUR ->
          grammar.rules.stream()
              .filter(other -> other.role() == Role.RETURN)
              .filter(other -> grammar.kindsOf(other.body().get(0).symbol()).contains(rule.kind()))
              .map(this::owner)
              .findFirst()
              .orElseThrow();
      case PRODUCTION, TAIL -> {
        RuleAlternative alternative = grammar.alternative(rule);
        yield alternative != null
            ? alternative.rule()
            : token(grammar.model.productions().get(rule.production()).joinedType());
      }
    };
  }

  public String token(int type) {
    return lexicon.types().get(type).name();
  }

  public String item(int item) {
    return String.join(" ", upToDot(item)) + after(item);
  }

  /** The item that waits for the end of input. */
  public String beforeTheEnd() {
    return item(grammar.lastItem(FlatGrammar.ACCEPT) - 1);
  }

  /** Where a state of this core is in the grammar: its kernel, sorted, with what comes next. */
  public List<String> kernel(Core core) {
    TreeSet<String> items = new TreeSet<>();
    for (int item : core.kernel) {
      if (isTail(grammar.symbol(item))) {
        for (int rule : grammar.rulesOf(grammar.callees(item).getInt(0))) {
          items.add(String.join(" ", upToDot(item)) + after(grammar.firstItem(rule)));
        }
      } else {
        items.add(item(item));
      }
    }
    return List.copyOf(items);
  }

  private List<String> upToDot(int item) {
    FlatRule rule = grammar.rule(item);
    List<String> words = new ArrayList<>(List.of(owner(rule), ":"));
    if (rule.role() == Role.TAIL) {
      words.add(TAIL);
    }
    rule.body().subList(0, grammar.dot(item)).forEach(letter -> words.add(letter(letter)));
    words.add(DOT);
    return words;
  }

  private String after(int item) {
    List<Letter> body = grammar.rule(item).body();
    StringBuilder out = new StringBuilder();
    body.subList(grammar.dot(item), body.size())
        .forEach(letter -> out.append(' ').append(letter(letter)));
    return out.toString();
  }

  private boolean isTail(int symbol) {
    return isAdded(symbol) && firstRule(symbol).role() == Role.TAIL;
  }

  private boolean isAdded(int symbol) {
    return symbol >= grammar.model.nonterminals().size();
  }

  private FlatRule firstRule(int added) {
    return grammar.rules.get(grammar.rulesOf(grammar.kindsOf(added).getInt(0)).getInt(0));
  }

  /** A shared type is written as the token that the rule has. */
  private int written(Letter letter, int type) {
    return lexicon.settings().policy().shared().containsKey(type)
        ? letter.steps().get(grammar.tokens(letter.symbol()).indexOf(type)).shownAs()
        : type;
  }

  private String letter(Letter letter) {
    if (isAdded(letter.symbol())) {
      FlatRule rule = firstRule(letter.symbol());
      return rule.role() == Role.TAIL ? TAIL : rule.role() == Role.RECUR ? "@" : owner(rule);
    } else if (!letter.isToken()) {
      return grammar.model.nonterminals().get(letter.symbol()).name();
    }
    IntList types = grammar.tokens(letter.symbol());
    List<String> names =
        types
            .intStream()
            .filter(type -> !types.contains(lexicon.types().get(type).standsFor()))
            .map(type -> written(letter, type))
            .distinct()
            .mapToObj(this::token)
            .toList();
    if (names.size() == 1) {
      return names.get(0);
    }
    String shown = String.join(" | ", names.subList(0, Math.min(names.size(), SHOWN_TOKENS)));
    return "(" + shown + (names.size() > SHOWN_TOKENS ? " | " + TAIL : "") + ")";
  }
}
