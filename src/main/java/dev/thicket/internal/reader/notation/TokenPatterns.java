package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the bodies of tokens into patterns, by writing out the fragments and tokens that they name.
 *
 * <p>A sequence in a sequence, and a choice in a choice, is spliced in without recursion, so a
 * chain of fragments may be as long as the grammar. What is left is bounded: the depth of each
 * pattern, and the size of all together, which a few fragments can otherwise double again and
 * again.
 */
final class TokenPatterns {
  /** Three for each level of parentheses, which may hold a choice of sequences of repetitions. */
  private final long maxDepth;

  private final long maxSize;

  /** Stands in for a pattern with an error. It matches nothing, so it causes no other error. */
  private static final Pattern NOTHING = new Pattern.Chars(IntList.of());

  private final Map<String, TokenSyntax.Token> named;
  private final Reporter reporter;

  /** The bodies that are known not to lead back to themselves. */
  private final Map<String, TermSyntax> bodies = new HashMap<>();

  /** The terms, and the characters of literals and patterns, that are written out so far. */
  private long size;

  private boolean tooDeep;

  /** Checks the bodies of the named tokens and fragments. */
  TokenPatterns(Map<String, TokenSyntax.Token> named, Reporter reporter) {
    this.named = named;
    this.reporter = reporter;
    maxDepth = 3 * (reporter.limits().of(Quota.NESTING) + 1);
    maxSize = 10 * reporter.limits().of(Quota.LEXER_STATES);
    Set<String> seen = new HashSet<>();
    for (String name : named.keySet()) {
      if (seen.add(name)) {
        checkFrom(name, seen);
      }
    }
  }

  /** A token or fragment on the path of the search, and the names in it still to be followed. */
  private record Visit(String name, TermSyntax body, Iterator<Name> uses) {}

  /** A depth-first search that reports each cycle and cuts it, by leaving out a body. */
  private void checkFrom(String root, Set<String> seen) {
    Deque<Visit> path = new ArrayDeque<>(List.of(visit(root)));
    Set<String> onPath = new HashSet<>(List.of(root));
    Set<String> recursive = new HashSet<>();
    while (!path.isEmpty()) {
      Visit top = path.getLast();
      if (!top.uses().hasNext()) {
        onPath.remove(path.removeLast().name());
        if (!recursive.contains(top.name())) {
          bodies.put(top.name(), top.body());
        }
        continue;
      }
      Name use = top.uses().next();
      if (seen.add(use.text())) {
        path.addLast(visit(use.text()));
        onPath.add(use.text());
      } else if (onPath.contains(use.text()) && recursive.add(top.name())) {
        String through = top.name().equals(use.text()) ? "" : " through '" + top.name() + "'";
        reporter.error(
            use.span(),
            use.quoted() + " refers to itself" + through + "; only rules may be recursive");
      }
    }
  }

  private Visit visit(String name) {
    TokenSyntax.Token token = named.get(name);
    TermSyntax body =
        token == null || token.body() == null ? new TermSyntax.Invalid() : token.body();
    return new Visit(name, body, check(body).iterator());
  }

  /** Reports what has no place in a token, and returns the names that have a pattern. */
  List<Name> check(TermSyntax body) {
    List<Name> uses = new ArrayList<>();
    check(body, uses);
    return uses;
  }

  private void check(TermSyntax term, List<Name> uses) {
    if (term instanceof TermSyntax.Symbol symbol) {
      if (hasPattern(symbol.name())) {
        uses.add(symbol.name());
      }
    } else if (term instanceof TermSyntax.Field field) {
      reporter.error(field.name().span(), "a token has no fields");
    } else if (term instanceof TermSyntax.Demanding demanding) {
      reporter.error(demanding.span(), "a token has no attributes");
    } else if (term instanceof TermSyntax.Descent descent) {
      reporter.error(descent.rule().span(), "a token cannot use a rule");
    } else if (term instanceof TermSyntax.Except except) {
      reporter.error(except.token().span(), "only a rule can refuse keywords with '-'");
    } else {
      for (TermSyntax child : term.children()) {
        check(child, uses);
      }
    }
  }

  private boolean hasPattern(Name name) {
    TokenSyntax.Token token = named.get(name.text());
    if (token != null && token.body() != null) {
      return true;
    }
    if (token != null) {
      reporter.error(name.span(), name.quoted() + " is declared by %token and has no pattern");
    } else if (name.isToken()) {
      reporter.unknown("token or fragment", name, named.keySet());
    } else {
      reporter.error(
          name.span(),
          "a token cannot use the rule "
              + name.quoted()
              + "; names that begin in upper case are tokens, and the others are rules");
    }
    return false;
  }

  /** The pattern of a checked body; a limit that it passes is reported at {@code span}. */
  Pattern patternOf(TermSyntax body, Span span) {
    if (size > maxSize) {
      return NOTHING;
    }
    tooDeep = false;
    Pattern pattern = pattern(body, 0);
    if (size > maxSize) {
      reporter.error(
          span,
          "with their fragments written out, the tokens pass "
              + maxSize
              + " parts here"
              + Quota.LEXER_STATES.hint());
    } else if (tooDeep) {
      reporter.error(
          span,
          "with its fragments written out, this token nests more than "
              + reporter.limits().of(Quota.NESTING)
              + " deep"
              + Quota.NESTING.hint());
    }
    return size > maxSize || tooDeep ? NOTHING : pattern;
  }

  private Pattern pattern(TermSyntax written, int depth) {
    TermSyntax term = follow(written);
    tooDeep |= depth > maxDepth;
    if (tooDeep || size > maxSize) {
      return NOTHING;
    }
    if (term instanceof TermSyntax.Literal literal) {
      size += literal.text().length();
      return literal.pattern();
    }
    if (term instanceof TermSyntax.Regex regex) {
      size += regex.description().length();
      return regex.pattern();
    }
    if (term instanceof TermSyntax.Sequence) {
      return new Pattern.Sequence(spliced(term, depth));
    }
    if (term instanceof TermSyntax.Choice) {
      return new Pattern.Choice(spliced(term, depth));
    }
    return term instanceof TermSyntax.Repeat repeat ? repetition(repeat, depth) : NOTHING;
  }

  /** The patterns of a term's children, with those of its own kind replaced by their children. */
  private List<Pattern> spliced(TermSyntax parent, int depth) {
    List<Pattern> patterns = new ArrayList<>();
    Deque<TermSyntax> pending = new ArrayDeque<>(parent.children());
    while (!pending.isEmpty() && size <= maxSize) {
      TermSyntax child = follow(pending.removeFirst());
      if (child.getClass() == parent.getClass()) {
        for (int i = child.children().size() - 1; i >= 0; i--) {
          pending.addFirst(child.children().get(i));
        }
      } else {
        patterns.add(pattern(child, depth + 1));
      }
    }
    return patterns;
  }

  private Pattern repetition(TermSyntax.Repeat repeat, int depth) {
    Pattern body = pattern(repeat.body(), depth + 1);
    if (repeat.separator() == null || repeat.max() == 0) {
      return new Pattern.Repeat(body, repeat.min(), repeat.max(), true);
    }
    // The body is written out again so that its second copy counts towards the limits.
    Pattern next =
        new Pattern.Sequence(
            List.of(pattern(repeat.separator(), depth + 3), pattern(repeat.body(), depth + 3)));
    Pattern rest = new Pattern.Repeat(next, repeat.minSeparators(), repeat.maxSeparators(), true);
    Pattern list = new Pattern.Sequence(List.of(body, rest));
    return repeat.min() == 0 ? new Pattern.Repeat(list, 0, 1, true) : list;
  }

  /** The first term, going from names to their bodies, that is not a name. */
  private TermSyntax follow(TermSyntax written) {
    TermSyntax term = written;
    size++;
    while (term instanceof TermSyntax.Symbol symbol) {
      term = bodies.getOrDefault(symbol.name().text(), new TermSyntax.Invalid());
      size++;
    }
    return term;
  }
}
