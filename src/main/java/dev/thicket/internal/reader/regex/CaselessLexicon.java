package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.LexerSettings;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Makes every pattern of a lexicon match in either case, so that no input has to be converted. */
public final class CaselessLexicon {
  /** Patterns share their parts, and each is converted once. */
  private final IdentityHashMap<Pattern, Pattern> converted = new IdentityHashMap<>();

  private final Map<Pattern.Chars, Pattern> sets = new HashMap<>();

  private CaselessLexicon() {}

  public static Lexicon of(Lexicon lexicon) {
    CaselessLexicon converter = new CaselessLexicon();
    List<TokenRule> rules = new ArrayList<>();
    for (TokenRule rule : lexicon.rules()) {
      rules.add(
          new TokenRule(
              converter.convert(rule.pattern()),
              rule.type(),
              rule.skipped(),
              rule.modes(),
              rule.modeChanges(),
              rule.span()));
    }
    LexerSettings settings = lexicon.settings();
    return new Lexicon(
        lexicon.types(),
        rules,
        lexicon.modes(),
        lexicon.layout(),
        lexicon.subpatterns().stream().map(converter::convert).toList(),
        lexicon.followsAntlr(),
        new LexerSettings(settings.readsEscapes(), true, settings.onToken(), settings.policy()));
  }

  /** Converts the parts before the whole, without recursion. */
  private Pattern convert(Pattern pattern) {
    Deque<Pattern> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      Pattern top = pending.getFirst();
      List<Pattern> parts = Patterns.partsOf(top);
      int waiting = pending.size();
      parts.stream().filter(part -> !converted.containsKey(part)).forEach(pending::push);
      if (pending.size() == waiting) {
        converted.put(pending.pop(), rebuild(top, parts.stream().map(converted::get).toList()));
      }
    }
    return converted.getOrDefault(pattern, pattern);
  }

  private Pattern rebuild(Pattern pattern, List<Pattern> parts) {
    if (pattern instanceof Pattern.Sequence) {
      return new Pattern.Sequence(parts);
    } else if (pattern instanceof Pattern.Choice) {
      return new Pattern.Choice(parts);
    } else if (pattern instanceof Pattern.Repeat repeat) {
      return new Pattern.Repeat(parts.get(0), repeat.min(), repeat.max(), repeat.greedy());
    } else if (pattern instanceof Pattern.LookAhead lookAhead) {
      return new Pattern.LookAhead(parts.get(0), lookAhead.negated());
    } else if (pattern instanceof Pattern.Capture capture) {
      return new Pattern.Capture(capture.group(), parts.get(0));
    } else if (pattern instanceof Pattern.CaptureScope) {
      return new Pattern.CaptureScope(parts.get(0));
    } else if (pattern instanceof Pattern.BackReference reference) {
      return new Pattern.BackReference(reference.group(), true);
    }
    return pattern instanceof Pattern.Chars chars
        ? sets.computeIfAbsent(chars, CaselessLexicon::caseless)
        : pattern;
  }

  /**
   * A set that has the last code point, which is no character, was written as a negation. It must
   * lose the other cases of what it lacks: {@code ~[A-Z]} matches no letter from a to z.
   */
  private static Pattern caseless(Pattern.Chars chars) {
    CodePointSet set = CodePointSet.of(chars);
    return (set.contains(Character.MAX_CODE_POINT)
            ? set.complement().ignoringCase().complement()
            : set.ignoringCase())
        .toPattern();
  }
}
