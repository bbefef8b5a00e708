package dev.thicket.internal.notation;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.model.Pattern;
import dev.thicket.internal.model.TokenRule;
import dev.thicket.internal.model.TokenRule.ModeChange;
import dev.thicket.internal.model.TokenType;
import dev.thicket.internal.notation.TokenSyntax.Role;
import dev.thicket.internal.notation.TokenSyntax.Token;
import dev.thicket.internal.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

    static Rank of(Term body) {
      if (body instanceof Term.Literal literal) {
        return literal.ignoreCase() ? LITERAL_OF_ANY_CASE : LITERAL;
      }
      return PATTERN;
    }
  }

  private record RankedRule(Rank rank, TokenRule rule) {}

  private final Reporter reporter;
  private final List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);
  private final List<RankedRule> rules = new ArrayList<>();
  private final List<String> modes;

  /** Tokens and fragments, each by its first declaration. */
  private final Map<String, Token> named = new LinkedHashMap<>();

  /** The names of the tokens that are kept from the parser. */
  private final Set<String> skipped = new HashSet<>();

  /** The types of named tokens, and those of anonymous patterns by their spelling. */
  private final Object2IntMap<String> typesByName = new Object2IntOpenHashMap<>();

  /** The types that are defined as exactly one literal, by its pattern. */
  private final Map<Pattern, IntList> typesByLiteral = new HashMap<>();

  private final IntSet matchingEmpty = new IntOpenHashSet();

  TokenTable(TokenSyntax syntax, Reporter reporter) {
    this.reporter = reporter;
    this.modes =
        Stream.concat(Stream.of(TokenSyntax.DEFAULT_MODE), syntax.modes().stream().map(Name::text))
            .distinct()
            .toList();
    List<Token> declared = syntax.tokens().stream().filter(this::declare).toList();
    List<Token> defined = declared.stream().filter(token -> !skipByName(token)).toList();
    TokenPatterns patterns = new TokenPatterns(named, reporter);
    for (Token token : defined) {
      if (token.role() != Role.FRAGMENT) {
        define(token, patterns);
      }
    }
    new StandIns(this, types, reporter).declare(syntax);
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

  /** Carries out a {@code %skip} that only names a token, and tells whether this is one. */
  private boolean skipByName(Token skip) {
    if (skip.name() != null
        || !skip.commands().isEmpty()
        || !(skip.body() instanceof Term.Symbol symbol)) {
      return false;
    }
    Token token = named.get(symbol.name().text());
    if (token == null || token.role() == Role.FRAGMENT || token.body() == null) {
      return false;
    }
    skipped.add(symbol.name().text());
    return true;
  }

  private void define(Token token, TokenPatterns patterns) {
    Name name = token.name();
    Term body = token.body();
    int type = name == null ? TokenType.NONE : addType(name.text(), body);
    if (body == null) {
      return;
    }
    if (name == null) {
      patterns.check(body);
    }
    addRule(
        body,
        new TokenRule(
            patterns.patternOf(body, token.span()),
            type,
            name == null || skipped.contains(name.text()),
            IntArrayList.toList(token.modes().stream().mapToInt(modes::indexOf)),
            token.commands().stream().map(this::modeChange).toList(),
            token.span()));
  }

  private ModeChange modeChange(TokenSyntax.Command command) {
    Name name = command.mode();
    if (name != null && !modes.contains(name.text())) {
      reporter.unknown("mode", name, modes);
    }
    return new ModeChange(command.operation(), name == null ? 0 : modes.indexOf(name.text()));
  }

  private int addType(String name, @Nullable Term body) {
    int type = types.size();
    typesByName.put(name, type);
    if (body instanceof Term.Literal literal) {
      types.add(TokenType.plain(name, literal.text()));
      typesByLiteral.computeIfAbsent(literal.pattern(), pattern -> new IntArrayList()).add(type);
    } else {
      types.add(TokenType.plain(name, null));
    }
    return type;
  }

  private void addRule(Term body, TokenRule rule) {
    rules.add(new RankedRule(Rank.of(body), rule));
    if (Patterns.matchesEmpty(rule.pattern())) {
      matchingEmpty.add(rule.type());
    }
  }

  /** The types that the parser reads for a token's name, a literal or a pattern; none on error. */
  IntList typesOf(Term.Leaf leaf) {
    IntList all = lookUp(leaf);
    IntList read = new IntArrayList(all);
    read.removeIf((int type) -> skipped.contains(types.get(type).name()));
    if (read.isEmpty() && !all.isEmpty()) {
      String name = types.get(all.getInt(0)).name();
      reporter.error(leaf.span(), "token '" + name + "' is skipped, so no rule can match it");
    }
    if (read.intStream().anyMatch(matchingEmpty::contains)) {
      reporter.error(
          leaf.span(),
          "token "
              + leaf.description()
              + " matches the empty text; make it match at least one character, and write '?'"
              + " where it is optional");
    }
    return read;
  }

  private IntList lookUp(Term.Leaf leaf) {
    if (leaf instanceof Term.Symbol symbol) {
      return lookUp(symbol.name());
    }
    if (leaf instanceof Term.Literal literal) {
      IntList known = typesByLiteral.get(literal.pattern());
      return known != null ? known : addAnonymous(leaf, literal.pattern());
    }
    return typesByName.containsKey(leaf.description())
        ? IntList.of(typesByName.getInt(leaf.description()))
        : addAnonymous(leaf, ((Term.Regex) leaf).pattern());
  }

  private IntList lookUp(Name name) {
    if (typesByName.containsKey(name.text())) {
      return IntList.of(typesByName.getInt(name.text()));
    }
    if (named.containsKey(name.text())) {
      reporter.error(name.span(), name.quoted() + " is a fragment, which only tokens can use");
    } else {
      reporter.unknown("token", name, names());
    }
    return IntList.of();
  }

  private IntList addAnonymous(Term.Leaf leaf, Pattern pattern) {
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

  Lexicon lexicon() {
    Comparator<RankedRule> priority =
        Comparator.comparing(RankedRule::rank)
            .thenComparingInt(ranked -> ranked.rule().span().start());
    return new Lexicon(
        List.copyOf(types), rules.stream().sorted(priority).map(RankedRule::rule).toList(), modes);
  }
}
