package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Resolution.Expectation;
import dev.thicket.internal.grammar.model.Resolution.Tie;
import dev.thicket.internal.reader.bison.BisonSyntax.Alternative;
import dev.thicket.internal.reader.bison.BisonSyntax.Occurrence;
import dev.thicket.internal.reader.bison.BisonWord.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses declarations and rules. After an error it goes on at the next of either. */
final class BisonParser {
  /** The directives that concern only the code that Bison generates. */
  private static final List<String> IGNORED =
      List.of(
          ("%code %debug %define %defines %destructor %error-verbose %file-prefix"
                  + " %fixed-output-files %header %initial-action %language %lex-param %locations"
                  + " %name-prefix %no-lines %nondeterministic-parser %output %param"
                  + " %parse-param %printer %pure-parser %require %skeleton %token-table %type"
                  + " %union %verbose %yacc")
              .split(" ", -1));

  private static final List<String> HEEDED =
      List.of("%token", "%left", "%right", "%nonassoc", "%precedence", "%start", "%expect");

  private static final Set<String> IN_RULES =
      Set.of("%empty", "%prec", "%dprec", "%merge", "%expect", "%expect-rr");

  private final List<BisonWord> words;
  private final Problems problems;
  private final BisonSyntax syntax = new BisonSyntax();
  private int at;
  private int actions;

  private BisonParser(List<BisonWord> words, Problems problems) {
    this.words = words;
    this.problems = problems;
  }

  static BisonSyntax parse(List<BisonWord> words, Problems problems) {
    return new BisonParser(words, problems).run();
  }

  private BisonSyntax run() {
    boolean inRules = false;
    while (peek().kind() != Kind.END) {
      if (seesRule()) {
        if (!inRules) {
          problems.error(peek().span(), "expected '%%' before the first rule");
        }
        inRules = true;
        rule();
      } else if (peek().kind() == Kind.DIRECTIVE) {
        declaration(take(), arguments());
      } else if (accept("%%")) {
        inRules = true;
      } else if (!accept(";")) {
        expected(inRules ? "a rule" : "a declaration or '%%'", take());
        arguments();
      }
    }
    if (syntax.alternatives.isEmpty() && !problems.hasErrors()) {
      problems.error(peek().span(), "the grammar has no rules; they come after '%%'");
    }
    return syntax;
  }

  private List<BisonWord> arguments() {
    List<BisonWord> arguments = new ArrayList<>();
    while (!seesBoundary() && peek().kind() != Kind.DIRECTIVE) {
      arguments.add(take());
    }
    return arguments;
  }

  private void declaration(BisonWord directive, List<BisonWord> arguments) {
    switch (directive.text()) {
      case "%token", "%term" -> tokens(arguments, true);
      case "%left" -> level(Tie.REDUCE, arguments);
      case "%right" -> level(Tie.SHIFT, arguments);
      case "%nonassoc", "%binary" -> level(Tie.ERROR, arguments);
      case "%precedence" -> level(Tie.CONFLICT, arguments);
      case "%nterm" ->
          arguments.stream()
              .filter(word -> word.kind() == Kind.NAME)
              .forEach(syntax.nonterminals::add);
      case "%start" -> syntax.starts.addAll(arguments);
      case "%expect" -> syntax.shiftReduce = expectation(directive, arguments);
      case "%expect-rr" -> syntax.reduceReduce = expectation(directive, arguments);
      case "%glr-parser" -> syntax.isGlr = true;
      case "%default-prec" -> syntax.hasDefaultPrecedence = true;
      case "%no-default-prec" -> syntax.hasDefaultPrecedence = false;
      default -> {
        if (!IGNORED.contains(directive.text())) {
          problems.error(
              directive.span(),
              "unknown declaration "
                  + directive.description()
                  + Suggestions.didYouMean(directive.text(), HEEDED));
        }
      }
    }
  }

  private @Nullable Expectation expectation(BisonWord directive, List<BisonWord> arguments) {
    if (arguments.size() != 1 || !arguments.get(0).text().matches("[0-9]{1,9}")) {
      problems.error(directive.span(), directive.description() + " takes a number of conflicts");
      return null;
    }
    return new Expectation(Integer.parseInt(arguments.get(0).text()), directive.span());
  }

  private void level(Tie tie, List<BisonWord> arguments) {
    tokens(arguments, false);
    syntax.levels.add(
        new BisonSyntax.Level(tie, arguments.stream().filter(BisonWord::isSymbol).toList()));
  }

  /** Each token is a symbol, then perhaps its number, then perhaps its alias. */
  private void tokens(List<BisonWord> arguments, boolean takesAliases) {
    for (int i = 0; i < arguments.size(); ) {
      BisonWord symbol = arguments.get(i++);
      if (symbol.isSymbol()) {
        BisonWord number = isAt(arguments, i, Kind.NUMBER) ? arguments.get(i++) : null;
        boolean hasAlias =
            takesAliases && symbol.kind() != Kind.STRING && isAt(arguments, i, Kind.STRING);
        boolean isEnd = number != null && number.text().matches("(0[xX])?0+");
        syntax.tokens.add(
            new BisonSyntax.Token(symbol, hasAlias ? arguments.get(i++) : null, isEnd));
      } else if (symbol.kind() != Kind.TAG) {
        expected("a token", symbol);
      }
    }
  }

  private static boolean isAt(List<BisonWord> list, int index, Kind kind) {
    return index < list.size() && list.get(index).kind() == kind;
  }

  private void rule() {
    BisonWord name = take();
    reference();
    do {
      alternative(name, take());
      while (peek().is(";")) {
        take();
      }
    } while (peek().is("|"));
  }

  private void alternative(BisonWord rule, BisonWord opener) {
    List<Occurrence> body = new ArrayList<>();
    BisonWord precedence = null;
    BisonWord action = null;
    BisonWord empty = null;
    int first = at;
    while (!seesBoundary() && !peek().is("|") && !seesDeclaration()) {
      BisonWord word = take();
      if (word.isSymbol() || word.kind() == Kind.CODE) {
        if (action != null) {
          body.add(midRule(action));
        }
        action = word.isSymbol() ? null : word;
        String field = reference();
        if (word.isSymbol()) {
          body.add(new Occurrence(word, field));
        }
      } else if (word.is("%empty")) {
        empty = word;
      } else if (word.is("%prec")) {
        precedence = precedence(word, precedence);
      } else {
        skipAnnotation(word);
      }
    }
    if (empty != null && !body.isEmpty()) {
      problems.error(empty.span(), "'%empty' marks an alternative that is not empty");
    }
    int start = (at > first ? words.get(first) : opener).span().start();
    Span span = new Span(opener.span().source(), start, words.get(at - 1).span().end());
    syntax.alternatives.add(new Alternative(rule, false, body, precedence, span));
  }

  /** An action before the end of a rule is an empty rule of its own, which can cause conflicts. */
  private Occurrence midRule(BisonWord action) {
    BisonWord name = new BisonWord(Kind.NAME, "$@" + ++actions, action.span());
    syntax.alternatives.add(new Alternative(name, true, List.of(), null, action.span()));
    return new Occurrence(name, null);
  }

  private @Nullable BisonWord precedence(BisonWord directive, @Nullable BisonWord earlier) {
    if (!peek().isSymbol()) {
      expected("a token after '%prec'", peek());
      return earlier;
    }
    if (earlier != null) {
      problems.error(directive.span(), "this alternative already has a '%prec'");
    }
    syntax.tokens.add(new BisonSyntax.Token(peek(), null, false));
    return take();
  }

  private void skipAnnotation(BisonWord word) {
    if (word.is("%dprec")) {
      problems.warning(word.span(), "'%dprec' is ignored: all parses stay alternatives");
    } else if (word.is("%?")) {
      problems.warning(word.span(), "this predicate is code, so it is taken to hold");
    } else if (word.kind() != Kind.TAG && word.kind() != Kind.DIRECTIVE) {
      expected("a symbol, an action, '|' or ';'", word);
    }
    if (word.kind() == Kind.DIRECTIVE && peek().kind() == Kind.NUMBER) {
      take();
    }
  }

  private @Nullable String reference() {
    return peek().kind() == Kind.REFERENCE ? take().text() : null;
  }

  private boolean seesRule() {
    int colon = isAt(words, at + 1, Kind.REFERENCE) ? at + 2 : at + 1;
    return peek().kind() == Kind.NAME && words.get(colon).is(":");
  }

  private boolean seesDeclaration() {
    return peek().kind() == Kind.DIRECTIVE && !IN_RULES.contains(peek().text());
  }

  private boolean seesBoundary() {
    return peek().kind() == Kind.END || peek().is("%%") || peek().is(";") || seesRule();
  }

  private BisonWord peek() {
    return words.get(at);
  }

  private BisonWord take() {
    return words.get(at++);
  }

  private boolean accept(String spelling) {
    boolean seen = peek().is(spelling);
    at += seen ? 1 : 0;
    return seen;
  }

  private void expected(String what, BisonWord found) {
    problems.error(found.span(), "expected " + what + ", but found " + found.description());
  }
}
