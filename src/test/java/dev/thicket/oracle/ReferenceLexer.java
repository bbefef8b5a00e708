package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What contextual and exhaustive lexing mean, worked out from the manual's definitions by trying
 * every pattern on every substring, and asking a {@link ReferenceParser} about every prefix.
 */
public final class ReferenceLexer {
  /** In place of a token. */
  private static final int SKIP = -1;

  /** A token, or skipped text. */
  public record Match(int token, int start, int end) {}

  /** The matches of a text up to some offset. */
  public record Cut(List<Match> matches) {
    public List<Match> tokens() {
      return matches.stream().filter(match -> match.token != SKIP).toList();
    }

    /** The tokens as an input of the reference parser. */
    public String types() {
      StringBuilder types = new StringBuilder();
      tokens().forEach(match -> types.append(SampleGrammar.ALPHABET.charAt(match.token)));
      return types.toString();
    }

    /** Of two cuts the one with the greater rank is preferred, whatever their types are. */
    public String rank() {
      StringBuilder rank = new StringBuilder();
      matches.forEach(match -> rank.append((char) (2 * match.end + (match.token == SKIP ? 0 : 1))));
      return rank.toString();
    }

    int end() {
      return matches.isEmpty() ? 0 : matches.get(matches.size() - 1).end;
    }

    Cut with(Match match) {
      return new Cut(Stream.concat(matches.stream(), Stream.of(match)).toList());
    }
  }

  /**
   * The outcome for a text.
   *
   * @param sentences the cuts that are accepted
   * @param offset how far the furthest cut gets
   * @param expected what could come there
   */
  public record Outcome(List<Cut> sentences, int offset, SortedSet<String> expected) {}

  private final SampleTokens tokens;
  private final ReferenceParser parser;
  private final Map<String, SortedSet<String>> expectations = new HashMap<>();

  public ReferenceLexer(SampleTokens tokens, ReferenceParser parser) {
    this.tokens = tokens;
    this.parser = parser;
  }

  public Outcome exhaustive(String text) {
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(List.of())));
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      int start = cut.end();
      int skipEnd = longest(tokens.skip(), text, start);
      if (skipEnd > start) {
        cuts.add(cut.with(new Match(SKIP, start, skipEnd)));
      }
      for (int token : allTokens()) {
        for (int end = start + 1; end <= text.length() && allows(cut, token); end++) {
          String match = text.substring(start, end);
          if (SampleTokens.matches(body(token), match) && !tokens.isReserved(token, match)) {
            cuts.add(cut.with(new Match(token, start, end)));
          }
        }
      }
    }
    int furthest = cuts.stream().mapToInt(Cut::end).max().orElseThrow();
    return outcome(text, cuts.stream().filter(cut -> cut.end() == furthest).toList());
  }

  public Outcome contextual(String text) {
    List<Cut> cuts = List.of(new Cut(List.of()));
    while (true) {
      List<Match> winners = winners(text, cuts);
      if (winners.isEmpty()) {
        return outcome(text, cuts);
      }
      List<Cut> longer = new ArrayList<>();
      for (Cut cut : cuts) {
        winners.stream()
            .filter(match -> match.token == SKIP || allows(cut, match.token))
            .forEach(match -> longer.add(cut.with(match)));
      }
      cuts = longer;
    }
  }

  /** The match that wins after some cuts that differ only in their types, with its twins. */
  private List<Match> winners(String text, List<Cut> cuts) {
    int start = cuts.get(0).end();
    List<Match> candidates = new ArrayList<>();
    for (int token : allTokens()) {
      int end = longest(body(token), text, start);
      if (cuts.stream().anyMatch(cut -> allows(cut, token))
          && !tokens.isReserved(token, text.substring(start, end))
          && !isCutOutOfWord(text, new Match(token, start, end))) {
        candidates.add(new Match(token, start, end));
      }
    }
    // Literals come first, and twins rank as the first of them.
    candidates.sort(
        Comparator.comparing((Match match) -> !tokens.isLiteral(match.token))
            .thenComparing(match -> tokens.bodies().indexOf(body(match.token))));
    candidates.add(new Match(SKIP, start, longest(tokens.skip(), text, start)));
    int end = candidates.stream().mapToInt(Match::end).max().orElseThrow();
    candidates.removeIf(match -> match.end < end || end == start);
    return candidates.stream()
        .filter(match -> body(match.token).equals(body(candidates.get(0).token)))
        .filter(match -> (match.token == SKIP) == (candidates.get(0).token == SKIP))
        .toList();
  }

  private boolean isCutOutOfWord(String text, Match match) {
    return tokens.isLiteral(match.token)
        && text.substring(match.start, Math.min(text.length(), match.end + 1)).matches("\\w+")
        && allTokens().stream()
            .anyMatch(other -> longest(body(other), text, match.start) > match.end);
  }

  private Outcome outcome(String text, List<Cut> furthest) {
    int offset = furthest.get(0).end();
    SortedSet<String> expected = new TreeSet<>();
    furthest.forEach(cut -> expected.addAll(expected(cut)));
    List<Cut> sentences =
        furthest.stream()
            .filter(cut -> offset == text.length() && expected(cut).contains(ReferenceParser.END))
            .toList();
    return new Outcome(sentences, offset, expected);
  }

  private boolean allows(Cut cut, int token) {
    return expected(cut).contains(SampleTokens.name(token));
  }

  private SortedSet<String> expected(Cut cut) {
    return expectations.computeIfAbsent(
        cut.types(),
        types -> {
          SortedSet<String> names = new TreeSet<>();
          for (String next : parser.rejection(types).expected()) {
            names.add(next.startsWith("'") ? SampleTokens.name(next.charAt(1) - 'a') : next);
          }
          return names;
        });
  }

  private String body(int token) {
    return token == SKIP ? tokens.skip() : tokens.bodies().get(token);
  }

  private List<Integer> allTokens() {
    return IntStream.range(0, tokens.bodies().size()).boxed().toList();
  }

  /** The end of a body's longest match, or {@code start} if it has none. */
  private static int longest(String body, String text, int start) {
    int end = text.length();
    while (end > start && !SampleTokens.matches(body, text.substring(start, end))) {
      end--;
    }
    return end;
  }
}
