package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.regex.LeadingCalls;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns the bodies of tokens into patterns, by writing out the fragments and tokens that they name.
 *
 * <p>A name that would lead back to itself is not written out. It becomes a call of a subpattern.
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

  private final Map<String, TermSyntax> bodies = new HashMap<>();

  /** The uses of names that close a cycle, and the subpattern of each name that they call. */
  private final Set<Name> calls = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Map<String, Integer> subpatternNumbers = new LinkedHashMap<>();

  final List<Pattern> subpatterns = new ArrayList<>();

  /** The subpatterns that may match the empty text. */
  private BitSet emptyCalls = new BitSet();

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
    if (!calls.isEmpty()) {
      defineSubpatterns();
    }
  }

  private void defineSubpatterns() {
    List<TokenSyntax.Token> recursive =
        subpatternNumbers.keySet().stream().map(named::get).toList();
    for (TokenSyntax.Token token : recursive) {
      subpatterns.add(patternOf(Objects.requireNonNull(token.body()), token.span()));
    }
    LeadingCalls leading = new LeadingCalls(subpatterns);
    emptyCalls = leading.empty;
    for (int subpattern : leading.leftRecursive()) {
      Name name = Objects.requireNonNull(recursive.get(subpattern).name());
      reporter.error(
          name.span(),
          name.quoted()
              + " can come back to itself before it reads any text; use '*' or '+', or make it a rule");
    }
  }

  boolean matchesEmpty(Pattern pattern) {
    return Patterns.matchesEmpty(pattern, emptyCalls);
  }

  /** A token or fragment on the path of the search, and the names in it still to be followed. */
  private record Visit(String name, TermSyntax body, Iterator<Name> uses) {}

  /** A depth-first search that cuts each cycle, by making a call of the name that closes it. */
  private void checkFrom(String root, Set<String> seen) {
    Deque<Visit> path = new ArrayDeque<>();
    path.add(visit(root));
    Set<String> onPath = new HashSet<>(List.of(root));
    while (!path.isEmpty()) {
      Visit top = path.getLast();
      if (!top.uses().hasNext()) {
        onPath.remove(path.removeLast().name());
        bodies.put(top.name(), top.body());
        continue;
      }
      Name use = top.uses().next();
      if (seen.add(use.text())) {
        path.addLast(visit(use.text()));
        onPath.add(use.text());
      } else if (onPath.contains(use.text())) {
        calls.add(use);
        subpatternNumbers.putIfAbsent(use.text(), subpatternNumbers.size());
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
    if (term instanceof TermSyntax.Symbol call) {
      return new Pattern.Call(Objects.requireNonNull(subpatternNumbers.get(call.name().text())));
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
    Deque<TermSyntax> pending = new ArrayDeque<>();
    for (TermSyntax child : parent.children()) {
      pending.add(child);
    }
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

  /** The first term, going from names to their bodies, that is a call or no name. */
  private TermSyntax follow(TermSyntax written) {
    TermSyntax term = written;
    size++;
    while (term instanceof TermSyntax.Symbol symbol && !calls.contains(symbol.name())) {
      term = bodies.getOrDefault(symbol.name().text(), new TermSyntax.Invalid());
      size++;
    }
    return term;
  }
}
