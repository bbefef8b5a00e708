package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.LexerSettings;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingPolicy;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.notation.TokenSyntax.Role;
import dev.thicket.internal.reader.notation.TokenSyntax.Token;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the declarations of tokens into a {@link Lexicon}, and tells rules which types their
 * names, literals and patterns mean. A literal or pattern that no declaration covers gets its type
 * when it is first asked for, so {@link #lexicon} is called last.
 */
final class TokenTable {
  /** Of two token rules that match the same text, the one of the earlier rank wins. */
  private enum Rank {
    LITERAL,
    LITERAL_OF_ANY_CASE,
    PATTERN;

    static Rank of(TermSyntax body) {
      if (body instanceof TermSyntax.Literal literal) {
        return literal.ignoreCase() ? LITERAL_OF_ANY_CASE : LITERAL;
      }
      return PATTERN;
    }
  }

  private record RankedRule(Rank rank, TokenRule rule) implements Comparable<RankedRule> {
    @Override
    public int compareTo(RankedRule other) {
      return rank != other.rank
          ? rank.compareTo(other.rank)
          : Integer.compare(rule.span().start(), other.rule.span().start());
    }
  }

  private final Reporter reporter;
  private final List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);
  private final List<RankedRule> rules = new ArrayList<>();
  private final ModeTable modes;
  private final TokenPatterns patterns;

  /** Tokens and fragments, each by its first declaration. */
  private final Map<String, Token> named = new LinkedHashMap<>();

  /** The names of the tokens that are kept from the parser. */
  private final Set<String> skipped = new HashSet<>();

  /** The types of named tokens, and those of anonymous patterns by their spelling. */
  private final Map<String, Integer> typesByName = new HashMap<>();

  /** The types that are defined as exactly one literal, by its key. */
  private final Map<Object, IntList> typesByLiteral = new HashMap<>();

  private final Set<Integer> matchingEmpty = new HashSet<>();

  private final LayoutSyntax layout;
  private final LexerSettings settings;

  /** The one type of all that {@code %continuation} matches. */
  private int continuation = TokenType.NONE;

  TokenTable(TokenSyntax syntax, Reporter reporter) {
    this.reporter = reporter;
    this.layout = syntax.layout();
    this.modes = new ModeTable(syntax.modes(), reporter);
    List<Token> declared = new ArrayList<>();
    for (Token token : syntax.tokens()) {
      if (declare(token)) {
        declared.add(token);
      }
    }
    List<Token> defined = new ArrayList<>();
    for (Token token : declared) {
      if (!skipByName(token)) {
        defined.add(token);
      }
    }
    patterns = new TokenPatterns(named, reporter);
    for (Token token : defined) {
      if (token.role() != Role.FRAGMENT) {
        define(token);
      }
    }
    for (TermSyntax.Leaf inserted : layout.inserted()) {
      declareIfNew(inserted);
    }
    if (!syntax.splits().isEmpty() || !syntax.contextuals().isEmpty()) {
      new TokenStandIns(this, types, reporter).declare(syntax);
    }
    LexingPolicy policy =
        syntax.lexings().isEmpty() && syntax.reserved().isEmpty()
            ? LexingPolicy.DEFAULT
            : new PolicyResolver(this, reporter).resolve(syntax);
    settings = new LexerSettings(!syntax.escapes().isEmpty(), false, null).withPolicy(policy);
  }

  /** Records a declaration's name, and tells whether it was free. */
  private boolean declare(Token token) {
    Name name = token.name();
    if (name == null) {
      return true;
    }
    Token first = named.putIfAbsent(name.text(), token);
    if (first != null) {
      reporter.duplicate(first.role() == Role.FRAGMENT ? "fragment" : "token", name, first.span());
    } else if (token.role() == Role.SKIP) {
      skipped.add(name.text());
    }
    return first == null;
  }

  /** A name that only a layout directive gives is a token with no pattern. */
  private void declareIfNew(TermSyntax.Leaf inserted) {
    if (inserted instanceof TermSyntax.Symbol symbol && !declares(symbol.name())) {
      declare(new Token(Role.TOKEN, symbol.name(), null, List.of(), List.of(), symbol.span()));
      addType(symbol.name().text(), null);
    }
  }

  /** Carries out a {@code %skip} that only names a token, and tells whether this is one. */
  private boolean skipByName(Token skip) {
    if (skip.name() != null
        || skip.role() != Role.SKIP
        || !skip.commands().isEmpty()
        || !(skip.body() instanceof TermSyntax.Symbol symbol)) {
      return false;
    }
    Token token = named.get(symbol.name().text());
    if (token == null || token.role() == Role.FRAGMENT || token.body() == null) {
      return false;
    }
    skipped.add(symbol.name().text());
    return true;
  }

  private void define(Token token) {
    Name name = token.name();
    TermSyntax body = token.body();
    int type = name == null ? unnamedType(token.role()) : addType(name.text(), body);
    if (body == null) {
      return;
    }
    if (name == null) {
      patterns.check(body);
    }
    boolean isSkipped = name == null ? type == TokenType.NONE : skipped.contains(name.text());
    if (isSkipped) {
      modes.checkSkipped(token.commands());
    }
    addRule(
        body,
        new TokenRule(
            patterns.patternOf(body, token.span()),
            type,
            isSkipped,
            modes.numbers(token.modes()),
            modes.changes(token.commands()),
            token.span()));
  }

  private int unnamedType(Role role) {
    if (role == Role.SKIP) {
      return TokenType.NONE;
    }
    if (continuation == TokenType.NONE) {
      continuation = addType("%continuation", null);
    }
    return continuation;
  }

  private int addType(String name, @Nullable TermSyntax body) {
    int type = types.size();
    typesByName.put(name, type);
    if (body instanceof TermSyntax.Literal literal) {
      types.add(TokenType.plain(name, literal.text()));
      Object key = literal.key();
      typesByLiteral.putIfAbsent(key, new IntArrayList());
      typesByLiteral.get(key).add(type);
    } else {
      types.add(TokenType.plain(name, null));
    }
    return type;
  }

  private void addRule(TermSyntax body, TokenRule rule) {
    rules.add(new RankedRule(Rank.of(body), rule));
    if (patterns.matchesEmpty(rule.pattern())) {
      matchingEmpty.add(rule.type());
    }
  }

  /** The types that the parser reads for a token's name, a literal or a pattern; none on error. */
  IntList typesOf(TermSyntax.Leaf leaf) {
    IntList all = lookUp(leaf);
    IntList read = new IntArrayList();
    boolean matchesEmpty = false;
    for (int type : all) {
      if (!skipped.contains(types.get(type).name())) {
        read.add(type);
        matchesEmpty |= matchingEmpty.contains(type);
      }
    }
    if (read.isEmpty() && !all.isEmpty()) {
      String name = types.get(all.getInt(0)).name();
      reporter.error(leaf.span(), "token '" + name + "' is skipped, so no rule can match it");
    }
    if (matchesEmpty) {
      reporter.error(
          leaf.span(),
          "token "
              + leaf.description()
              + " matches the empty text; make it match at least one character, and write '?'"
              + " where it is optional");
    }
    return read;
  }

  private IntList lookUp(TermSyntax.Leaf leaf) {
    if (leaf instanceof TermSyntax.Symbol symbol) {
      return lookUp(symbol.name());
    }
    if (leaf instanceof TermSyntax.Literal literal) {
      IntList known = typesByLiteral.get(literal.key());
      return known != null ? known : addAnonymous(leaf, literal.pattern());
    }
    Integer type = typesByName.get(leaf.description());
    return type != null
        ? IntList.of(type)
        : addAnonymous(leaf, ((TermSyntax.Regex) leaf).pattern());
  }

  private IntList lookUp(Name name) {
    Integer type = typesByName.get(name.text());
    if (type != null) {
      return IntList.of(type);
    }
    if (named.containsKey(name.text())) {
      reporter.error(name.span(), name.quoted() + " is a fragment, which only tokens can use");
    } else {
      reporter.unknown("token", name, names());
    }
    return IntList.of();
  }

  private IntList addAnonymous(TermSyntax.Leaf leaf, Pattern pattern) {
    int type = addType(leaf.description(), leaf);
    addRule(leaf, new TokenRule(pattern, type, false, IntList.of(0), List.of(), leaf.span()));
    return IntList.of(type);
  }

  /** Whether a token or fragment has this name. */
  boolean declares(Name name) {
    return named.containsKey(name.text());
  }

  /** The names of tokens, in their order, without those of fragments. */
  List<String> names() {
    return named.keySet().stream().filter(typesByName::containsKey).toList();
  }

  TokenType type(int type) {
    return types.get(type);
  }

  boolean hasPattern(int type) {
    return rules.stream().anyMatch(ranked -> ranked.rule().type() == type);
  }

  Lexicon lexicon() {
    Layout lines =
        layout.newlines().isEmpty() && layout.dependents().isEmpty()
            ? null
            : new LayoutResolver(this, types, reporter).resolve(layout, continuation);
    Collections.sort(rules);
    List<TokenRule> sorted = new ArrayList<>();
    for (RankedRule ranked : rules) {
      sorted.add(ranked.rule());
    }
    return new Lexicon(
        List.copyOf(types),
        modes.withInherited(List.copyOf(sorted)),
        modes.names,
        lines,
        List.copyOf(patterns.subpatterns),
        false,
        settings);
  }
}
