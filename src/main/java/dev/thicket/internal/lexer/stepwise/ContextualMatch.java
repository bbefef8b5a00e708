package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.RuleSet;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import dev.thicket.internal.lexer.tokens.ParserState;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the match that wins at a place of one text. This is the one statement of contextual lexing:
 *
 * <ul>
 *   <li>The hidden rules compete, and those whose tokens the parser can read. Each has its longest
 *       match; the longest of those wins, and of equal ones the earliest rule.
 *   <li>A rule is out if its match is a word that is reserved from it.
 *   <li>A word is out if a letter or digit follows it, and any rule of the mode matches further.
 * </ul>
 *
 * <p>So where the parser can read the longest match of all rules, that is the one that wins.
 */
final class ContextualMatch {
  /** The winner, or {@link Dfa#NO_RULE}. */
  int rule;

  /** Where the winner ends; if there is none, where the last candidate failed. */
  int end;

  /** The furthest offset that a search looked at. The caller resets it. */
  int furthest;

  final RuleMatcher matcher;
  private final RuleChoice choice;
  private final String text;

  ContextualMatch(RuleChoice choice, String text) {
    this.choice = choice;
    this.text = text;
    matcher = new RuleMatcher(choice.dfa, text);
  }

  /** The longest match of all rules of a mode. */
  boolean longest(int mode, int start) {
    boolean found = noted(matcher.longest(choice.all(mode), start));
    rule = found ? matcher.rules[0] : Dfa.NO_RULE;
    end = found ? matcher.end : matcher.stop;
    return found;
  }

  /** The match that wins before a parser; null stands for one that can read nothing. */
  boolean inContext(int mode, int start, @Nullable ParserState parser) {
    RuleSet candidates = parser == null ? choice.hidden(mode) : choice.candidates(mode, parser);
    while (noted(matcher.longest(candidates, start))) {
      int[] tied = matcher.rules;
      end = matcher.end;
      for (int candidate : tied) {
        if (choice.isHidden(candidate)
            || (parser != null
                && isReadable(candidate, parser)
                && !isOut(mode, candidate, start))) {
          rule = candidate;
          return true;
        }
      }
      candidates = choice.without(candidates, tied);
    }
    return false;
  }

  private boolean isReadable(int candidate, ParserState parser) {
    int type = choice.rule(candidate).type();
    IntList pieces = choice.lexicon.types().get(type).pieces();
    return pieces.isEmpty() ? parser.allows(type) : parser.allows(pieces);
  }

  private boolean isOut(int mode, int candidate, int start) {
    return noted(choice.isReserved(matcher, mode, candidate, start, end))
        || (choice.isWord(candidate) && isInLongerWord(mode, start, end));
  }

  /** Whether the word between two offsets is only the beginning of one. */
  boolean isInLongerWord(int mode, int start, int wordEnd) {
    return wordEnd < text.length()
        && Words.isWordPart(text.codePointAt(wordEnd))
        && noted(matcher.reaches(choice.all(mode), start, wordEnd + 1));
  }

  /** Notes how far the search that gave a result has looked. */
  private boolean noted(boolean result) {
    furthest = Math.max(furthest, matcher.furthest);
    return result;
  }
}
