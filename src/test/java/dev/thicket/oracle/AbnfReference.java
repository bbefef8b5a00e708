package dev.thicket.oracle;

import dev.thicket.oracle.RandomAbnf.Either;
import dev.thicket.oracle.RandomAbnf.Part;
import dev.thicket.oracle.RandomAbnf.Range;
import dev.thicket.oracle.RandomAbnf.Series;
import dev.thicket.oracle.RandomAbnf.Text;
import dev.thicket.oracle.RandomAbnf.Times;
import dev.thicket.oracle.RandomAbnf.Use;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What an ABNF grammar makes of one short input, by trying everything, a character at a time. */
public final class AbnfReference {
  /** The rule of a {@link Child} that is a character. */
  private static final int CHARACTER = -1;

  private record Child(int rule, int start, int end) {}

  /**
   * The children of a match, and the choices that led to them, where a lower digit is preferred.
   */
  private record Match(List<Child> children, String choices, int end) {}

  /** The input has infinitely many trees, or a repetition whose body matches nothing. */
  private static final class Degenerate extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The trees of a rule over a span: their number, and the preferred one. */
  private record Trees(BigInteger count, String choices, List<Child> children) {}

  private final RandomAbnf grammar;
  private final int[] input;
  private final Set<Child> derived = new HashSet<>();
  private final Map<Child, Optional<Trees>> trees = new HashMap<>();
  private boolean repeatsNothing;

  public AbnfReference(RandomAbnf grammar, String text) {
    this.grammar = grammar;
    input = text.codePoints().toArray();
    for (int before = -1; before < derived.size(); ) {
      before = derived.size();
      for (int rule = 0; rule < grammar.rules().size(); rule++) {
        for (int start = 0; start <= input.length; start++) {
          for (Part alternative : grammar.rules().get(rule)) {
            for (int end : ends(alternative, Set.of(start))) {
              derived.add(new Child(rule, start, end));
            }
          }
        }
      }
    }
  }

  public boolean accepts() {
    return derived.contains(new Child(0, 0, input.length));
  }

  /** The number of trees of an accepted input, unless it is degenerate. */
  public Optional<BigInteger> count() {
    try {
      return repeatsNothing
          ? Optional.empty()
          : Optional.of(treesOf(new Child(0, 0, input.length)).count);
    } catch (Degenerate e) {
      trees.clear();
      return Optional.empty();
    }
  }

  /** The preferred tree of an input that has a {@link #count}, with nodes for some rules. */
  public String tree(Set<Integer> kept) {
    return node(new Child(0, 0, input.length), kept);
  }

  private String node(Child node, Set<Integer> kept) {
    return ("(r" + node.rule + inside(node, kept) + ")").replace("\" \"", "");
  }

  private String inside(Child parent, Set<Integer> kept) {
    StringBuilder out = new StringBuilder();
    for (Child child : treesOf(parent).children) {
      if (child.rule == CHARACTER) {
        out.append(" \"").appendCodePoint(input[child.start]).append('"');
      } else {
        out.append(kept.contains(child.rule) ? " " + node(child, kept) : inside(child, kept));
      }
    }
    return out.toString();
  }

  private Set<Integer> ends(Part part, Set<Integer> starts) {
    Set<Integer> found = new TreeSet<>();
    if (part instanceof Series series) {
      return ends(series.second(), ends(series.first(), starts));
    } else if (part instanceof Either either) {
      found.addAll(ends(either.first(), starts));
      found.addAll(ends(either.second(), starts));
    } else if (part instanceof Times times) {
      repeatsNothing |= times.max() != 0 && ends(times.body(), Set.of(0)).contains(0);
      Set<Integer> reached = starts;
      for (int i = 0; i <= (times.max() < 0 ? times.min() + input.length : times.max()); i++) {
        found.addAll(i >= times.min() ? reached : Set.of());
        reached = ends(times.body(), reached);
      }
    } else {
      starts.forEach(start -> matches(part, start).forEach(match -> found.add(match.end)));
    }
    return found;
  }

  private Trees treesOf(Child node) {
    Optional<Trees> known = trees.putIfAbsent(node, Optional.empty());
    if (known != null) {
      return known.orElseThrow(Degenerate::new);
    }
    BigInteger count = BigInteger.ZERO;
    TreeMap<String, List<Child>> byChoices = new TreeMap<>();
    List<Part> alternatives = grammar.rules().get(node.rule);
    for (int i = 0; i < alternatives.size(); i++) {
      Set<List<Child>> seen = new HashSet<>();
      for (Match match : matches(alternatives.get(i), node.start)) {
        if (match.end == node.end) {
          BigInteger product = BigInteger.ONE;
          String choices = i + match.choices;
          for (Child child : match.children) {
            if (child.rule != CHARACTER) {
              product = product.multiply(treesOf(child).count);
              choices = choices.replaceFirst("_", treesOf(child).choices);
            }
          }
          count = seen.add(match.children) ? count.add(product) : count;
          byChoices.put(choices, match.children);
        }
      }
    }
    Trees found = new Trees(count, byChoices.firstKey(), byChoices.firstEntry().getValue());
    trees.put(node, Optional.of(found));
    return found;
  }

  /** Every match from a place. Its choices have an underscore for those of each child. */
  private List<Match> matches(Part part, int start) {
    if (part instanceof Range range) {
      boolean fits =
          start < input.length && range.first() <= input[start] && input[start] <= range.last();
      return fits ? List.of(characters(start, start + 1)) : List.of();
    } else if (part instanceof Text text) {
      String next = new String(input, start, Math.min(text.text().length(), input.length - start));
      boolean fits =
          text.isCaseSensitive() ? next.equals(text.text()) : next.equalsIgnoreCase(text.text());
      return fits ? List.of(characters(start, start + next.length())) : List.of();
    } else if (part instanceof Use use) {
      return IntStream.rangeClosed(start, input.length)
          .mapToObj(end -> new Child(use.rule(), start, end))
          .filter(derived::contains)
          .map(child -> new Match(List.of(child), "_", child.end))
          .toList();
    } else if (part instanceof Series series) {
      return then(matches(series.first(), start), series.second());
    } else if (part instanceof Either either) {
      return either(either.first(), either.second(), start);
    }
    Times times = (Times) part;
    Part nothing = new Text("", true);
    if (times.max() == 0) {
      return matches(nothing, start);
    }
    Part more =
        new Series(
            times.body(), new Times(times.body(), Math.max(0, times.min() - 1), times.max() - 1));
    return times.min() > 0 ? matches(more, start) : either(more, nothing, start);
  }

  private static Match characters(int start, int end) {
    return new Match(
        IntStream.range(start, end).mapToObj(at -> new Child(CHARACTER, at, at + 1)).toList(),
        "",
        end);
  }

  private List<Match> either(Part first, Part second, int start) {
    List<Match> all = then(List.of(new Match(List.of(), "0", start)), first);
    all.addAll(then(List.of(new Match(List.of(), "1", start)), second));
    return all;
  }

  private List<Match> then(List<Match> heads, Part rest) {
    List<Match> all = new ArrayList<>();
    for (Match head : heads) {
      for (Match tail : matches(rest, head.end)) {
        List<Child> children = new ArrayList<>(head.children);
        children.addAll(tail.children);
        all.add(new Match(children, head.choices + tail.choices, tail.end));
      }
    }
    return all;
  }
}
