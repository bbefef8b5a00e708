package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.regex.CodePointSet;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Makes patterns of lexer rules. A rule that another names is put in its place, callees first; only
 * a reference that closes a cycle becomes a {@link Pattern.Call}. As in ANTLR, a rule's actions
 * count only where it is the token itself.
 */
final class LexerPatterns {
  /** How the elements of one rule are read. */
  private record Scope(boolean ignoreCase, boolean keepsActions) {}

  private final AntlrSyntax syntax;
  private final EmbeddedCode code;
  private final Problems problems;

  /** The finished rules, without their actions. */
  private final Map<String, Pattern> patterns = new HashMap<>();

  /** The names of the subpatterns. */
  private final List<String> called = new ArrayList<>();

  LexerPatterns(AntlrSyntax syntax, EmbeddedCode code, Problems problems) {
    this.syntax = syntax;
    this.code = code;
    this.problems = problems;
    Map<String, Iterator<String>> references = new HashMap<>();
    Deque<AntlrSyntax.Rule> path = new ArrayDeque<>();
    for (AntlrSyntax.Rule root : syntax.lexerRules.values()) {
      if (!patterns.containsKey(root.name().text())) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        AntlrSyntax.Rule rule = path.getFirst();
        Iterator<String> next =
            references.computeIfAbsent(rule.name().text(), key -> rule.references().iterator());
        if (next.hasNext()) {
          AntlrSyntax.Rule callee = syntax.lexerRules.get(next.next());
          if (callee != null && !references.containsKey(callee.name().text())) {
            path.push(callee);
          }
        } else {
          patterns.put(path.pop().name().text(), body(rule, rule.alternatives(), false));
        }
      }
    }
  }

  /** Some alternatives of a rule as the pattern of a token. */
  Pattern token(AntlrSyntax.Rule rule, List<AntlrSyntax.Alternative> alternatives) {
    return body(rule, alternatives, true);
  }

  /** A literal of a parser rule. */
  Pattern literal(AntlrWord text) {
    return literal(text, ignoresCase(syntax.options, false));
  }

  List<Pattern> subpatterns() {
    return called.stream().map(name -> patterns.getOrDefault(name, CodeBindings.FALSE)).toList();
  }

  /** The name of each of the {@link #subpatterns}. */
  List<String> called() {
    return called;
  }

  private Pattern body(
      AntlrSyntax.Rule rule, List<AntlrSyntax.Alternative> alternatives, boolean isToken) {
    Scope scope =
        new Scope(ignoresCase(rule.options(), ignoresCase(syntax.options, false)), isToken);
    return choice(alternatives.stream().map(AntlrSyntax.Alternative::elements).toList(), scope);
  }

  private boolean ignoresCase(Map<String, AntlrWord> options, boolean otherwise) {
    AntlrWord value = options.get("caseInsensitive");
    if (value != null && !List.of("true", "false").contains(value.text())) {
      problems.error(value.span(), "caseInsensitive must be true or false, not " + value.quoted());
    }
    return value == null ? otherwise : value.text().equals("true");
  }

  private Pattern choice(List<List<Element>> branches, Scope scope) {
    List<Pattern> made = new ArrayList<>();
    for (List<Element> branch : branches) {
      List<Pattern> parts = new ArrayList<>();
      for (Element element : branch) {
        parts.add(pattern(element, scope));
      }
      Pattern next = Patterns.sequence(parts);
      int last = made.size() - 1;
      if (last >= 0
          && made.get(last) instanceof Pattern.Chars a
          && next instanceof Pattern.Chars b) {
        made.set(last, CodePointSet.of(a).union(CodePointSet.of(b)).toPattern());
      } else {
        made.add(next);
      }
    }
    return made.size() == 1 ? made.get(0) : new Pattern.Choice(made);
  }

  private Pattern pattern(Element element, Scope scope) {
    if (element instanceof Element.Name name) {
      return reference(name.name());
    } else if (element instanceof Element.Literal literal) {
      return literal(literal.text(), scope.ignoreCase());
    } else if (element instanceof Element.Range range) {
      return range(range, scope.ignoreCase()).toPattern();
    } else if (element instanceof Element.CharSet set) {
      return LiteralReader.set(set.text(), scope.ignoreCase(), problems).toPattern();
    } else if (element instanceof Element.Not not) {
      return complement(not, scope);
    } else if (element instanceof Element.Group group) {
      return choice(group.branches(), scope);
    } else if (element instanceof Element.Field field) {
      return pattern(field.body(), scope);
    } else if (element instanceof Element.Repeat repeat) {
      return new Pattern.Repeat(
          pattern(repeat.body(), scope),
          repeat.optional() ? 0 : 1,
          repeat.many() ? Pattern.UNBOUNDED : 1,
          repeat.greedy());
    }
    Pattern meaning = code.inLexer((Element.Code) element);
    return meaning instanceof Pattern.Action && !scope.keepsActions() ? CodeBindings.TRUE : meaning;
  }

  private Pattern reference(AntlrWord name) {
    Pattern finished = patterns.get(name.text());
    if (finished != null) {
      return finished;
    } else if (name.text().equals(AntlrSyntax.EOF)) {
      return new Pattern.End();
    } else if (!syntax.lexerRules.containsKey(name.text())) {
      problems.error(
          name.span(),
          syntax.parserRules.containsKey(name.text())
              ? "a lexer rule cannot use the parser rule " + name.quoted()
              : "unknown lexer rule "
                  + name.quoted()
                  + Suggestions.didYouMean(name.text(), syntax.lexerRules.keySet()));
      return CodePointSet.NONE.toPattern();
    }
    if (!called.contains(name.text())) {
      called.add(name.text());
    }
    return new Pattern.Call(called.indexOf(name.text()));
  }

  private Pattern literal(AntlrWord text, boolean ignoreCase) {
    List<Pattern> parts = new ArrayList<>();
    for (int c : LiteralReader.literal(text, problems)) {
      parts.add(LiteralReader.range(c, c, ignoreCase).toPattern());
    }
    return Patterns.sequence(parts);
  }

  private CodePointSet range(Element.Range range, boolean ignoreCase) {
    IntList first = LiteralReader.literal(range.first(), problems);
    IntList last = LiteralReader.literal(range.last(), problems);
    Span start = range.first().span();
    Span span = new Span(start.source(), start.start(), range.last().span().end());
    if (first.size() != 1 || last.size() != 1) {
      problems.error(span, "each end of a range must be one character");
      return CodePointSet.NONE;
    } else if (first.getInt(0) > last.getInt(0)) {
      problems.error(span, LiteralReader.backwards(span));
    }
    return LiteralReader.range(first.getInt(0), last.getInt(0), ignoreCase);
  }

  private Pattern complement(Element.Not not, Scope scope) {
    CodePointSet set = CodePointSet.ALL;
    for (Element member : not.members()) {
      if (pattern(member, scope) instanceof Pattern.Chars chars) {
        set = set.minus(CodePointSet.of(chars));
      } else {
        problems.error(not.span(), "'~' takes only single characters, ranges and sets");
      }
    }
    return set.toPattern();
  }
}
