package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.LexerSettings;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import dev.thicket.internal.grammar.model.TokenRule.Operation;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.Nfa;
import dev.thicket.internal.lexer.scanning.LazyScanner;
import dev.thicket.internal.lexer.scanning.TokenCollector;
import dev.thicket.internal.lexer.scanning.TypeStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random irregular lexicons, with the lazy automaton as the oracle. */
class MixedScannerTest {
  private static final int[] LETTERS = "abcé😀".codePoints().toArray();
  private static final int RULES = 6;
  private static final int MODES = 2;
  private static final List<Operation> OPERATIONS = List.of(Operation.values());
  private static final Span SPAN = new Span(new Source("rule", ""), 0, 0);

  @Property(tries = 100, seed = "1")
  void findsTheTokensOfTheLazyAutomatonAlone(@ForAll Random random) {
    Lexicon lexicon = lexicon(random);
    Lexer mixed = Lexer.compile(lexicon, new Problems());
    LazyDfa lazy = new LazyDfa(lexicon, new Nfa(lexicon, Limits.DEFAULTS));
    for (int length : new int[] {0, 1, 3, 8, 30, 300}) {
      StringBuilder letters = new StringBuilder();
      random
          .ints(length, 0, 20)
          .forEach(n -> letters.appendCodePoint(LETTERS[n < 18 ? n % 3 : n - 15]));
      String text = letters.toString();
      Tokens expected =
          new TokenCollector(lexicon, text.length()).collect(new LazyScanner(lazy, text, true));
      assertThat(shown(mixed.tokenizeAll(text))).as(text).isEqualTo(shown(expected));
      assertThat(Lexicons.drain(mixed.stream(text)).toIntArray())
          .isEqualTo(
              Lexicons.drain(new TypeStream(lexicon, new LazyScanner(lazy, text, false)))
                  .toIntArray());
      if (expected.count + expected.skipped.size() > 1000) {
        return; // Empty matches loop, and would again at each character of a longer text.
      }
    }
  }

  private static List<IntList> shown(Tokens tokens) {
    List<IntList> shown = new ArrayList<>(List.of(tokens.skipped));
    for (int i = 0; i < tokens.count; i++) {
      shown.add(IntList.of(tokens.types[i], tokens.starts[i], tokens.ends[i]));
    }
    return shown;
  }

  private static Lexicon lexicon(Random random) {
    List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);
    List<TokenRule> rules = new ArrayList<>();
    for (int i = 0; i < RULES; i++) {
      types.add(TokenType.plain("T" + i, null));
      int kind = random.nextInt(12);
      int type = kind == 0 ? TokenRule.MORE : kind == 1 ? TokenType.NONE : types.size() - 1;
      ModeChange change = new ModeChange(OPERATIONS.get(random.nextInt(3)), random.nextInt(MODES));
      rules.add(
          new TokenRule(
              i < RULES - 1 ? pattern(random, 3) : anyLetter(),
              type,
              kind == 1 || kind == 2,
              random.nextBoolean() ? IntList.of(0, 1) : IntList.of(random.nextInt(MODES)),
              random.nextInt(6) == 0 ? List.of(change) : List.of(),
              SPAN));
    }
    Pattern nested = sequence(letter(random), optional(new Pattern.Call(0)), letter(random));
    Pattern tail = optional(sequence(letter(random), new Pattern.Call(1)));
    // A rule that never matches, so that every lexicon is irregular.
    rules.add(
        new TokenRule(
            sequence(new Pattern.Choice(List.of()), new Pattern.End()),
            TokenType.NONE,
            true,
            IntList.of(0),
            List.of(),
            SPAN));
    return new Lexicon(
        types, rules, List.of("0", "1"), null, List.of(nested, tail), true, LexerSettings.NONE);
  }

  private static Pattern pattern(Random random, int depth) {
    if (depth == 0) {
      return leaf(random);
    }
    Pattern first = pattern(random, depth - 1);
    return switch (random.nextInt(7)) {
      case 0 -> new Pattern.Choice(List.of(first, pattern(random, depth - 1)));
      case 1 ->
          new Pattern.Repeat(
              sequence(letter(random), first), 0, Pattern.UNBOUNDED, random.nextBoolean());
      case 2, 3 -> first;
      default -> sequence(first, pattern(random, depth - 1));
    };
  }

  private static Pattern leaf(Random random) {
    return switch (random.nextInt(24)) {
      case 0 -> new Pattern.Call(0);
      case 1 -> new Pattern.Call(1);
      case 2 -> new Pattern.End();
      case 3 -> new Pattern.Guard(match -> match.previousType() % 2 == 0);
      case 4 -> new Pattern.Guard(match -> match.peek(1) != 'a');
      case 5 -> new Pattern.Action(MixedScannerTest::shorten);
      case 6 -> new Pattern.Action(match -> match.emitAfter(Lexicon.RESERVED_TYPES.size()));
      case 7 -> anyLetter();
      default -> letter(random);
    };
  }

  private static void shorten(Match match) {
    if (match.position() - match.start() > 2 && match.peek(-1) == 'a') {
      match.giveBack(1);
    }
  }

  private static Pattern letter(Random random) {
    int letter = LETTERS[random.nextInt(random.nextInt(5) == 0 ? LETTERS.length : 3)];
    return new Pattern.Chars(IntList.of(letter, letter + 1));
  }

  private static Pattern anyLetter() {
    return new Pattern.Chars(IntList.of(0, Character.MAX_CODE_POINT + 1));
  }

  private static Pattern optional(Pattern body) {
    return new Pattern.Repeat(body, 0, 1, true);
  }

  private static Pattern sequence(Pattern... parts) {
    return new Pattern.Sequence(List.of(parts));
  }
}
