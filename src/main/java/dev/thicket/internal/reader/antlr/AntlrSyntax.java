package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a grammar file as written. Those of its imports are added by {@link
 * #inherit}.
 */
final class AntlrSyntax {
  static final String DEFAULT_MODE = "DEFAULT_MODE";
  static final String EOF = "EOF";

  /** What the first line says. */
  enum Kind {
    COMBINED,
    LEXER,
    PARSER
  }

  /** A lexer rule or a parser rule, with the code that declares its parameters, if any. */
  record Rule(
      AntlrWord name,
      boolean isFragment,
      String parameters,
      String mode,
      Map<String, AntlrWord> options,
      List<Alternative> alternatives) {
    List<Element> leaves() {
      return Element.leaves(alternatives.stream().flatMap(a -> a.elements().stream()).toList());
    }

    /** The rules and tokens that the body names. */
    List<String> references() {
      List<String> names = new ArrayList<>();
      for (Element leaf : leaves()) {
        if (leaf instanceof Element.Name reference) {
          names.add(reference.name().text());
        }
      }
      return names;
    }
  }

  /** How an alternative of a left-recursive rule groups with the operators after it. */
  enum Grouping {
    LEFT,
    RIGHT,
    /** Its last operand takes them all, whatever their precedence. */
    ALL
  }

  /** A top-level alternative. */
  record Alternative(
      List<Element> elements,
      @Nullable String label,
      Grouping grouping,
      List<Command> commands,
      Span span) {}

  /** A lexer command. */
  record Command(AntlrWord name, @Nullable AntlrWord argument) {
    /** ANTLR also takes a command with a capital. */
    String keyword() {
      return Character.toLowerCase(name.text().charAt(0)) + name.text().substring(1);
    }
  }

  final Kind kind;
  final AntlrWord name;
  final Map<String, AntlrWord> options = new LinkedHashMap<>();
  final List<AntlrWord> imports = new ArrayList<>();
  final List<AntlrWord> tokens = new ArrayList<>();

  /** The tokens of a {@code .tokens} file that are literals, each with its name if it has one. */
  final Map<AntlrWord, String> suppliedLiterals = new LinkedHashMap<>();

  /** The literals in the parser rules of a combined grammar that serves as this one's lexer. */
  final List<AntlrWord> lexerLiterals = new ArrayList<>();

  /** Whether the lexer comes from a lexer grammar, whose {@link #tokens} get the first numbers. */
  boolean hasLexerGrammar;

  final List<AntlrWord> channels = new ArrayList<>();
  final List<String> modes = new ArrayList<>(List.of(DEFAULT_MODE));
  final Map<String, Rule> lexerRules = new LinkedHashMap<>();
  final Map<String, Rule> parserRules = new LinkedHashMap<>();

  AntlrSyntax(Kind kind, AntlrWord name) {
    this.kind = kind;
    this.name = name;
  }

  /** Takes over, after its own, the declarations of another grammar that this one lacks. */
  void inherit(AntlrSyntax other) {
    tokens.addAll(other.tokens);
    channels.addAll(other.channels);
    other.modes.stream().filter(mode -> !modes.contains(mode)).forEach(modes::add);
    other.lexerRules.forEach(lexerRules::putIfAbsent);
    other.parserRules.forEach(parserRules::putIfAbsent);
  }
}
