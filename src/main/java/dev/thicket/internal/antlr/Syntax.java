package dev.thicket.internal.antlr;

import dev.thicket.internal.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar file as written, and then with what it imports. */
final class Syntax {
  static final String DEFAULT_MODE = "DEFAULT_MODE";
  static final String EOF = "EOF";

  /** What the first line says. */
  enum Kind {
    COMBINED,
    LEXER,
    PARSER
  }

  /** A lexer rule or a parser rule. */
  record Rule(
      Word name,
      boolean isFragment,
      String mode,
      Map<String, Word> options,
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

  /** A top-level alternative. */
  record Alternative(
      List<Element> elements,
      @Nullable String label,
      boolean groupsRight,
      List<Command> commands,
      Span span) {}

  /** A lexer command. */
  record Command(Word name, @Nullable Word argument) {
    /** ANTLR also takes a command with a capital. */
    String keyword() {
      return Character.toLowerCase(name.text().charAt(0)) + name.text().substring(1);
    }
  }

  final Kind kind;
  final Word name;
  final Map<String, Word> options = new LinkedHashMap<>();
  final List<Word> imports = new ArrayList<>();
  final List<Word> tokens = new ArrayList<>();
  final List<Word> channels = new ArrayList<>();
  final List<String> modes = new ArrayList<>(List.of(DEFAULT_MODE));
  final Map<String, Rule> lexerRules = new LinkedHashMap<>();
  final Map<String, Rule> parserRules = new LinkedHashMap<>();

  Syntax(Kind kind, Word name) {
    this.kind = kind;
    this.name = name;
  }

  /** Takes over, after its own, the declarations of another grammar that this one lacks. */
  void inherit(Syntax other) {
    tokens.addAll(other.tokens);
    channels.addAll(other.channels);
    other.modes.stream().filter(mode -> !modes.contains(mode)).forEach(modes::add);
    other.lexerRules.forEach(lexerRules::putIfAbsent);
    other.parserRules.forEach(parserRules::putIfAbsent);
  }
}
