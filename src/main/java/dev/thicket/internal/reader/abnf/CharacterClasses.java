package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.CharacterNames;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.RefinablePartition;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.regex.CodePointSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Divides the code points into the fewest classes such that each set in a grammar is a union of
 * classes. The classes are the grammar's {@linkplain CharacterTokens token types}. With {@code
 * %x30-39} and {@code %x30-37} they are 0 to 7, 8 and 9, and all the rest.
 */
final class CharacterClasses {
  /** Where each interval starts, ascending from 0, and then the number of code points. */
  private final int[] bounds;

  /** The token type of each interval. Types ascend with their first code points. */
  private final int[] types;

  private final List<CodePointSet> classes = new ArrayList<>();

  CharacterClasses(Set<IntList> sets) {
    Set<Integer> all = new TreeSet<>(List.of(0, CodePointSet.LIMIT));
    sets.forEach(all::addAll);
    bounds = new IntArrayList(all).toIntArray();
    types = new int[bounds.length - 1];
    RefinablePartition partition = new RefinablePartition(types.length);
    for (IntList set : sets) {
      Interrupts.check();
      intervalsOf(set).forEach(partition::mark);
      partition.split();
    }
    for (int interval = 0; interval < types.length; interval++) {
      if (types[interval] == 0) {
        addClass(partition, partition.blockOf[interval]);
      }
    }
  }

  private void addClass(RefinablePartition partition, int block) {
    int[] firstsAndLasts = new int[2 * partition.size(block)];
    for (int i = 0; i < partition.size(block); i++) {
      int interval = partition.member(block, i);
      types[interval] = CharacterTokens.FIRST_CLASS + classes.size();
      firstsAndLasts[2 * i] = bounds[interval];
      firstsAndLasts[2 * i + 1] = bounds[interval + 1] - 1;
    }
    classes.add(CodePointSet.ranges(firstsAndLasts));
  }

  /** The types whose union is one of the sets that were given. */
  Set<Integer> typesOf(IntList set) {
    Set<Integer> found = new TreeSet<>();
    intervalsOf(set).forEach(interval -> found.add(types[interval]));
    return found;
  }

  /** The lexicon that makes a token of each code point. Its rules are said to be at one place. */
  Lexicon lexicon(Span place) {
    List<TokenType> all = new ArrayList<>(Lexicon.RESERVED_TYPES);
    all.add(CharacterTokens.TEXT_TYPE);
    List<TokenRule> rules = new ArrayList<>();
    for (CodePointSet members : classes) {
      Pattern.Chars pattern = members.toPattern();
      rules.add(new TokenRule(pattern, all.size(), false, IntList.of(0), List.of(), place));
      all.add(type(pattern.ranges()));
    }
    return new Lexicon(all, rules, List.of("default"));
  }

  /** A class of one character, or of one letter in both cases, has that as its literal. */
  private static TokenType type(IntList ranges) {
    int last = ranges.getInt(ranges.size() - 1) - 1;
    int upper = Character.toUpperCase(last);
    boolean isLiteral =
        ranges.getInt(0) == last || ranges.equals(IntList.of(upper, upper + 1, last, last + 1));
    return TokenType.plain(
        String.join(" / ", CharacterNames.of(ranges)), isLiteral ? Character.toString(last) : null);
  }

  private IntList intervalsOf(IntList set) {
    IntList intervals = new IntArrayList();
    for (int i = 0; i < set.size(); i += 2) {
      for (int at = Arrays.binarySearch(bounds, set.getInt(i));
          bounds[at] < set.getInt(i + 1);
          at++) {
        intervals.add(at);
      }
    }
    return intervals;
  }
}
