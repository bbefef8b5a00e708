package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.bison.BisonWord.Kind;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a Bison grammar's tokens their types, on top of the lexicon of the token rules beside it.
 *
 * <p>A token takes the type of the token rule that has its name, or else of the rule that is just
 * its character or alias. Any other token gets a new type, which matches its character or alias if
 * it has one.
 */
final class BisonTokens {
  private final Lexicon given;
  private final Problems problems;
  private final List<TokenType> types;
  private final List<TokenRule> literalRules = new ArrayList<>();
  private final Map<String, Integer> givenByName = new HashMap<>();
  private final Map<String, Integer> givenByLiteral = new HashMap<>();
  private final Map<String, Integer> bySpelling = new HashMap<>();

  /** The types that a symbol of the grammar means; no two symbols mean the same. */
  private final IntSet taken = new IntOpenHashSet();

  /** The alias of each name or character, and the reverse. */
  private final Map<String, BisonWord> partners = new HashMap<>();

  private final Set<String> declaredNames = new HashSet<>();

  BisonTokens(List<BisonSyntax.Token> declared, Lexicon given, Problems problems) {
    this.given = given;
    this.problems = problems;
    types = new ArrayList<>(given.types());
    for (int type = Lexicon.RESERVED_TYPES.size(); type < types.size(); type++) {
      givenByName.put(types.get(type).name(), type);
      givenByLiteral.putIfAbsent(types.get(type).literal(), type);
    }
    bySpelling.put("YYEOF", Lexicon.END);
    bySpelling.put("error", types.size());
    bySpelling.put("YYerror", types.size());
    types.add(TokenType.RECOVERY);
    for (BisonSyntax.Token token : declared) {
      declare(token);
    }
    declared.forEach(token -> typeOf(token.symbol()));
  }

  private void declare(BisonSyntax.Token token) {
    String spelling = token.symbol().spelling();
    declaredNames.add(spelling);
    if (token.isEnd()) {
      bySpelling.put(spelling, Lexicon.END);
    }
    BisonWord alias = token.alias();
    if (alias == null) {
      return;
    }
    BisonWord owner = partners.putIfAbsent(alias.spelling(), token.symbol());
    if (owner == null) {
      partners.putIfAbsent(spelling, alias);
    } else if (!owner.spelling().equals(spelling)) {
      problems.warning(
          alias.span(), alias.description() + " is already the alias of " + owner.description());
    }
  }

  boolean isToken(BisonWord symbol) {
    return symbol.kind() != Kind.NAME
        || bySpelling.containsKey(symbol.text())
        || symbol.text().equals("YYUNDEF");
  }

  Set<String> names() {
    return declaredNames;
  }

  int typeOf(BisonWord word) {
    BisonWord symbol =
        word.kind() == Kind.STRING ? partners.getOrDefault(word.spelling(), word) : word;
    return bySpelling.computeIfAbsent(symbol.spelling(), spelling -> define(symbol));
  }

  private int define(BisonWord symbol) {
    BisonWord literal = symbol.kind() == Kind.NAME ? partners.get(symbol.text()) : symbol;
    Integer known = symbol.kind() == Kind.NAME ? givenWithName(symbol.text()) : null;
    if (known == null && literal != null) {
      known = givenByLiteral.get(literal.text());
    }
    if (known != null && taken.add(known.intValue())) {
      return known;
    }
    String text = literal == null || literal.text().isEmpty() ? null : literal.text();
    int type = types.size();
    types.add(TokenType.plain(symbol.spelling(), text));
    if (text != null) {
      literalRules.add(
          new TokenRule(
              Patterns.literal(text, false), type, false, IntList.of(0), List.of(), symbol.span()));
    }
    return type;
  }

  /** A name that the notation cannot spell as a token's is written there in upper case. */
  private @Nullable Integer givenWithName(String name) {
    String upper = name.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    return givenByName.containsKey(name) || declaredNames.contains(upper)
        ? givenByName.get(name)
        : givenByName.get(upper);
  }

  /** Call this last, since a literal gets its type when it is first asked for. */
  Lexicon lexicon() {
    for (TokenRule rule : given.rules()) {
      if (!rule.skipped() && !taken.contains(rule.type())) {
        String name = types.get(rule.type()).name();
        problems.warning(rule.span(), "the grammar has no token '" + name + "'");
      } else if (rule.skipped() && taken.contains(rule.type())) {
        String name = types.get(rule.type()).name();
        problems.warning(rule.span(), "token '" + name + "' is skipped, so no rule can match it");
      }
    }
    List<TokenRule> rules = new ArrayList<>(literalRules);
    rules.addAll(given.rules());
    return new Lexicon(
        List.copyOf(types),
        rules,
        given.modes(),
        given.layout(),
        given.subpatterns(),
        false,
        given.settings());
  }
}
