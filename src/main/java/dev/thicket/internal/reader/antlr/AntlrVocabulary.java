package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The token types: of lexer rules, of {@code tokens}, and those that parser rules bring in. */
final class AntlrVocabulary {
  final List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);

  /** By type: the literals of parser rules that no lexer rule defines, which win every tie. */
  final Map<Integer, AntlrWord> implicitLiterals = new LinkedHashMap<>();

  private final AntlrSyntax syntax;
  private final Problems problems;
  private final Map<String, Integer> byName = new LinkedHashMap<>();
  private final Map<IntList, Integer> byLiteral = new HashMap<>();

  AntlrVocabulary(AntlrSyntax syntax, Problems problems) {
    this.syntax = syntax;
    this.problems = problems;
    byName.put(AntlrSyntax.EOF, Lexicon.END);
    Set<String> retyped = targetsOfTypeCommands();
    for (AntlrSyntax.Rule rule : syntax.lexerRules.values()) {
      if (!rule.isFragment()) {
        String name = rule.name().text();
        AntlrWord word = onlyLiteral(rule);
        add(
            name,
            word == null || retyped.contains(name) ? null : LiteralReader.literal(word, problems));
      }
    }
    declareAliases();
    syntax.suppliedLiterals.forEach(
        (word, name) -> {
          IntList literal = LiteralReader.literal(word, problems);
          byLiteral.put(literal, add(name, literal));
        });
    for (AntlrWord token : syntax.tokens) {
      if (!byName.containsKey(token.text())) {
        add(token.text(), null);
      }
    }
    syntax.lexerLiterals.forEach(this::addImplicit);
    for (AntlrSyntax.Rule rule : syntax.parserRules.values()) {
      rule.leaves().forEach(this::declare);
    }
  }

  /**
   * Decides which lexer rule each literal names. Where ANTLR would refuse the grammar, this is more
   * lenient: of several rules for one literal, the first that keeps its type wins, and in a parser
   * grammar a rule may have any options and commands.
   */
  private void declareAliases() {
    boolean canAddTokens =
        syntax.kind != AntlrSyntax.Kind.PARSER || !syntax.lexerLiterals.isEmpty();
    for (boolean takesRetyped : new boolean[] {false, true}) {
      for (AntlrSyntax.Rule rule : syntax.lexerRules.values()) {
        AntlrWord word = rule.isFragment() ? null : onlyLiteral(rule);
        if (word != null
            && (takesRetyped || !hasTypeCommand(rule))
            && (!canAddTokens || isAlias(rule))) {
          byLiteral.putIfAbsent(LiteralReader.literal(word, problems), named(rule.name()));
        }
      }
    }
  }

  /**
   * Whether ANTLR takes a rule that is one literal as the name of that literal. It does unless the
   * rule has options, both code and commands, three commands, or two with arguments.
   */
  private static boolean isAlias(AntlrSyntax.Rule rule) {
    AntlrSyntax.Alternative body = rule.alternatives().get(0);
    List<AntlrSyntax.Command> commands = body.commands();
    return rule.options().isEmpty()
        && (commands.isEmpty() || body.elements().size() == 1)
        && commands.size() <= 2
        && commands.stream().filter(command -> command.argument() != null).count() <= 1;
  }

  Optional<Integer> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The type that the argument of the command {@code type} means: a name, or ANTLR's number. */
  int namedOrNumbered(AntlrWord argument) {
    if (!argument.text().matches("[0-9]{1,9}")) {
      return named(argument);
    }
    List<String> names = namesInAntlrsOrder();
    int number = Integer.parseInt(argument.text());
    if (number < 1 || number > names.size()) {
      problems.warning(
          argument.span(),
          "no token has the number " + number + ", so this makes one that no rule names");
      return find(argument.text()).orElseGet(() -> add(argument.text(), null));
    }
    int type = byName.getOrDefault(names.get(number - 1), Lexicon.INVALID);
    types.set(type, TokenType.plain(types.get(type).name(), null)); // It has other texts now.
    return type;
  }

  private List<String> namesInAntlrsOrder() {
    Set<String> names = new LinkedHashSet<>();
    if (syntax.hasLexerGrammar) {
      syntax.tokens.forEach(token -> names.add(token.text()));
    }
    implicitLiterals.values().forEach(literal -> names.add(literal.quoted()));
    List<AntlrSyntax.Rule> rules =
        syntax.lexerRules.values().stream().filter(rule -> !rule.isFragment()).toList();
    for (AntlrSyntax.Rule rule : rules) {
      boolean isMore =
          rule.alternatives().stream()
              .flatMap(one -> one.commands().stream())
              .anyMatch(command -> command.keyword().equals("more"));
      if (!isMore && !hasTypeCommand(rule)) {
        names.add(rule.name().text());
      }
    }
    rules.stream()
        .filter(rule -> onlyLiteral(rule) != null && isAlias(rule))
        .forEach(rule -> names.add(rule.name().text()));
    return List.copyOf(names);
  }

  /** The type of a name, or {@link Lexicon#INVALID} after an error. */
  int named(AntlrWord name) {
    Integer type = byName.get(name.text());
    if (type == null) {
      problems.error(name.span(), "unknown token " + name.quoted() + hint(name));
      return Lexicon.INVALID;
    }
    return type;
  }

  /** The type of a literal in a parser rule. */
  int literal(AntlrWord text) {
    return byLiteral.getOrDefault(LiteralReader.literal(text, problems), Lexicon.INVALID);
  }

  private void declare(Element leaf) {
    if (leaf instanceof Element.Name reference) {
      AntlrWord name = reference.name();
      if (name.namesToken() && !byName.containsKey(name.text())) {
        problems.warning(
            name.span(), "no lexer rule makes the token " + name.quoted() + hint(name));
        add(name.text(), null);
      }
    } else if (leaf instanceof Element.Literal literal) {
      declareLiteral(literal.text());
    }
  }

  private void declareLiteral(AntlrWord text) {
    if (syntax.kind != AntlrSyntax.Kind.PARSER) {
      addImplicit(text);
    } else if (!byLiteral.containsKey(LiteralReader.literal(text, problems))) {
      problems.error(
          text.span(),
          "no lexer rule is just " + text.quoted() + ", and a parser grammar cannot add a token");
    }
  }

  private void addImplicit(AntlrWord text) {
    IntList codePoints = LiteralReader.literal(text, problems);
    if (!byLiteral.containsKey(codePoints)) {
      int type = add(text.quoted(), codePoints);
      byLiteral.put(codePoints, type);
      implicitLiterals.put(type, text);
    }
  }

  private String hint(AntlrWord name) {
    return syntax.lexerRules.containsKey(name.text())
        ? "; the rule of that name is a fragment"
        : Suggestions.didYouMean(name.text(), byName.keySet());
  }

  private int add(String name, @Nullable IntList literal) {
    String text = literal == null ? null : new String(literal.toIntArray(), 0, literal.size());
    byName.put(name, types.size());
    types.add(TokenType.plain(name, text));
    return types.size() - 1;
  }

  /**
   * The literal that is a rule's whole body, apart from one action or predicate after it; or null.
   */
  private static @Nullable AntlrWord onlyLiteral(AntlrSyntax.Rule rule) {
    List<Element> elements = rule.alternatives().get(0).elements();
    int size = elements.size();
    return rule.alternatives().size() == 1
            && (size == 1 || (size == 2 && elements.get(1) instanceof Element.Code))
            && elements.get(0) instanceof Element.Literal literal
        ? literal.text()
        : null;
  }

  private static boolean hasTypeCommand(AntlrSyntax.Rule rule) {
    return !typeArguments(rule).isEmpty();
  }

  private Set<String> targetsOfTypeCommands() {
    Set<String> targets = new HashSet<>();
    syntax.lexerRules.values().forEach(rule -> targets.addAll(typeArguments(rule)));
    return targets;
  }

  private static List<String> typeArguments(AntlrSyntax.Rule rule) {
    List<String> arguments = new ArrayList<>();
    for (AntlrSyntax.Alternative alternative : rule.alternatives()) {
      for (AntlrSyntax.Command command : alternative.commands()) {
        AntlrWord argument = command.argument();
        if (command.keyword().equals("type") && argument != null) {
          arguments.add(argument.text());
        }
      }
    }
    return arguments;
  }
}
