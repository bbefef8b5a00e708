package dev.thicket.internal.result.schema;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the kinds of node in a grammar's trees. The kind of a token is its type. After the types
 * come the alternatives as the author wrote them, so the productions that precedence and attributes
 * copy from one alternative share a kind.
 */
public final class NodeKinds {
  /** The kind of a production that never has a node of its own. */
  public static final int NONE = -1;

  private final Model model;
  private final FixedTokens tokens;
  private final int tokenCount;
  private final int[] ofProduction;
  private final List<RuleAlternative> alternatives = new ArrayList<>();
  private final BitSet shown = new BitSet();

  NodeKinds(Model model) {
    this.model = model;
    tokens = new FixedTokens(model.lexicon());
    tokenCount = model.lexicon().types().size();
    shown.set(0, tokenCount);
    ofProduction = new int[model.productions().size()];
    Map<String, Integer> known = new HashMap<>();
    for (int i = 0; i < ofProduction.length; i++) {
      Production production = model.productions().get(i);
      RuleAlternative alternative = production.alternative();
      if (alternative == null) {
        ofProduction[i] = production.joinedType();
      } else if (alternative.isChain()) {
        ofProduction[i] = NONE;
      } else {
        Integer kind = known.putIfAbsent(alternative.rule() + " " + alternative.index(), count());
        ofProduction[i] = kind == null ? count() : kind;
        if (kind == null) {
          alternatives.add(alternative);
        }
        if (production.display() != Display.INLINE) {
          shown.set(ofProduction[i]);
        }
      }
    }
  }

  public int count() {
    return tokenCount + alternatives.size();
  }

  public int ofProduction(int production) {
    return ofProduction[production];
  }

  public FixedTokens tokens() {
    return tokens;
  }

  public boolean isToken(int kind) {
    return kind < tokenCount;
  }

  /** False for an alternative that trees always replace by its children. */
  public boolean isShown(int kind) {
    return shown.get(kind);
  }

  /** The alternative of a kind that is not a token. */
  public RuleAlternative alternative(int kind) {
    return alternatives.get(kind - tokenCount);
  }

  /** The name of the rule or the token type. */
  public String name(int kind) {
    return isToken(kind) ? model.lexicon().types().get(kind).name() : alternative(kind).rule();
  }

  public @Nullable String label(int kind) {
    return isToken(kind) ? null : alternative(kind).label();
  }

  /** The label if there is one, and otherwise the name. */
  public String title(int kind) {
    String label = label(kind);
    return label != null ? label : name(kind);
  }

  /** A kind as messages call it: "the label 'add'", "the rule 'sum'" or "the token NUMBER". */
  public String describe(int kind) {
    if (isToken(kind)) {
      return "the token " + name(kind);
    }
    return (label(kind) == null ? "the rule '" : "the label '") + title(kind) + "'";
  }

  /** The kinds that have this rule, label or token type. */
  public BitSet called(String name) {
    BitSet found = new BitSet();
    for (int kind = 0; kind < count(); kind++) {
      found.set(kind, name.equals(name(kind)) || name.equals(label(kind)));
    }
    return found;
  }

  /** The names of all rules, labels and token types. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (int kind = count() - 1; kind >= Lexicon.RESERVED_TYPES.size(); kind--) {
      names.add(title(kind));
      names.add(name(kind));
    }
    return names;
  }
}
