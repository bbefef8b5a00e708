package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import dev.thicket.internal.grammar.model.TokenRule.Operation;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.Nfa;
import dev.thicket.internal.lexer.scanning.Lanes;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.reader.regex.NaiveMatcher;
import dev.thicket.internal.reader.regex.RandomRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LexerPropertiesTest {
  /** Tokens that span lines and windows, in which a run from a guessed state goes astray. */
  private static final List<String> LONG_TOKENS =
      List.of("c[^c]*c", "A[^\\n]*", "[ab]+", "a*c", "(aa|b)*A", "[^ ]+ ", " +");

  @Property(tries = 1500, seed = "1")
  void agreesWithANaiveLexerOnShortTexts(@ForAll Random random) {
    agrees(randomLexicon(random), RandomRegex.text(random, random.nextInt(30), 3));
  }

  @Property(tries = 200, seed = "1")
  void agreesWithANaiveLexerOnTextsOfManyWindows(@ForAll Random random) {
    agrees(randomLexicon(random), RandomRegex.text(random, 600, 1 << random.nextInt(8)));
  }

  @Property(tries = 40, seed = "1")
  void agreesWithANaiveLexerOnTextsThatFillTheLanes(@ForAll Random random) {
    int length = Lanes.COUNT * Lanes.LONGEST + random.nextInt(2 * Lanes.LONGEST) - 4;
    agrees(randomLexicon(random), RandomRegex.text(random, length, 1 << random.nextInt(8)));
  }

  @Property(tries = 300, seed = "1")
  void aLazyRepeatEndsWhereJavaUtilRegexEndsIt(@ForAll Random random) {
    String repeat = List.of("*?", "+?", "{2,}?", "{0,5}?").get(random.nextInt(4));
    String regex = "(?s)a." + repeat + RandomRegex.text(random, 1 + random.nextInt(2), 2);
    String text = "a" + RandomRegex.text(random, 200, 3);
    Matcher peer = Pattern.compile(regex + "|.").matcher(text);
    assertThat(peer.lookingAt()).isTrue();
    Lexer lexer = new Lexicons().token("LAZY", regex).token("ONE", "(?s).").lexer();
    assertThat(lexer.tokenize(text).ends[0]).as(regex).isEqualTo(peer.end());
  }

  /** Moore's refinement finds no two states alike. */
  @Property(tries = 300, seed = "1")
  void automataAreMinimal(@ForAll Random random) {
    Lexicon lexicon = randomLexicon(random).lexicon();
    for (Dfa dfa :
        ModeAutomata.of(lexicon, new Nfa(lexicon, Limits.DEFAULTS), new Problems()).modes()) {
      int[] blocks = dfa.rules;
      Map<List<Integer>, Integer> signatures = new HashMap<>();
      for (int before = -1; signatures.size() != before; ) {
        before = signatures.size();
        signatures.clear();
        int[] refined = new int[dfa.size()];
        for (int state = 0; state < refined.length; state++) {
          List<Integer> signature = new ArrayList<>(List.of(blocks[state]));
          for (int c = 0; c < dfa.classes; c++) {
            signature.add(blocks[dfa.step(state, c)]);
          }
          refined[state] = signatures.computeIfAbsent(signature, key -> signatures.size());
        }
        blocks = refined;
      }
      assertThat(signatures).hasSize(dfa.size());
    }
  }

  private static Lexicons randomLexicon(Random random) {
    int modes = random.nextInt(3) == 0 ? 3 : 1;
    Lexicons lexicons = new Lexicons().in(modes - 1);
    for (int i = random.nextInt(6); i >= 0; i--) {
      String regex =
          random.nextInt(3) == 0
              ? LONG_TOKENS.get(random.nextInt(LONG_TOKENS.size()))
              : RandomRegex.regex(random, 2);
      ModeChange[] changes = new ModeChange[random.nextInt(modes)];
      Arrays.setAll(
          changes,
          k ->
              new ModeChange(
                  List.of(Operation.values()).get(random.nextInt(3)), random.nextInt(modes)));
      lexicons.in(random.nextInt(modes), random.nextInt(modes));
      switch (random.nextInt(7)) {
        case 0 -> lexicons.skip(regex, changes);
        case 1 -> lexicons.keptAside("T" + i, regex, changes);
        case 2 -> lexicons.split("a", "b");
        default -> lexicons.token("T" + i, regex, changes);
      }
    }
    return random.nextInt(4) == 0
        ? lexicons
        : lexicons.in(0, modes / 2, modes - 1).token("ONE", "(?s).");
  }

  private static void agrees(Lexicons lexicons, String text) {
    List<Integer> expected = new ArrayList<>();
    List<Integer> expectedAside = new ArrayList<>();
    lexNaively(lexicons.lexicon(), text, expected, expectedAside);
    Lexer lexer = lexicons.lexer();
    Tokens tokens = lexer.tokenize(text);
    List<Integer> actual = new ArrayList<>();
    for (int i = 0; i < tokens.count; i++) {
      actual.addAll(List.of(tokens.types[i], tokens.starts[i], tokens.ends[i]));
    }
    assertThat(actual).isEqualTo(expected);
    assertThat(new ArrayList<>(tokens.skipped)).isEqualTo(expectedAside);
    assertThat(Lexicons.drain(lexer.stream(text)).toIntArray())
        .isEqualTo(Arrays.copyOf(tokens.types, tokens.count));
  }

  /** Adds the type, start and end of each token. */
  private static void lexNaively(
      Lexicon lexicon, String text, List<Integer> tokens, List<Integer> aside) {
    Deque<Integer> modes = new ArrayDeque<>(List.of(0));
    int start = 0;
    while (start < text.length()) {
      NaiveMatcher matcher = new NaiveMatcher(text);
      TokenRule winner = null;
      int end = start;
      for (TokenRule rule : lexicon.rules()) {
        boolean applies = rule.modes().contains(modes.element().intValue());
        int reached = applies ? matcher.longestEnd(rule.pattern(), start) : -1;
        winner = reached > end ? rule : winner;
        end = Math.max(end, reached);
      }
      if (winner == null) {
        end = Math.max(matcher.furthest, text.offsetByCodePoints(start, 1));
        tokens.addAll(List.of(Lexicon.INVALID, start, end));
        return;
      }
      if (winner.type() != TokenType.NONE) {
        List<Integer> pieces = lexicon.types().get(winner.type()).pieces();
        (winner.skipped() ? aside : tokens)
            .addAll(
                pieces.isEmpty()
                    ? List.of(winner.type(), start, end)
                    : List.of(pieces.get(0), start, start + 1, pieces.get(1), start + 1, end));
      }
      winner.modeChanges().forEach(change -> apply(change, modes));
      start = end;
    }
    tokens.addAll(List.of(Lexicon.END, start, start));
  }

  private static void apply(ModeChange change, Deque<Integer> modes) {
    if (change.operation() != Operation.PUSH) {
      modes.pop();
    }
    if (change.operation() != Operation.POP) {
      modes.push(change.mode());
    } else if (modes.isEmpty()) {
      modes.push(0);
    }
  }
}
