package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the token type of a code point in a {@linkplain CharacterTokens character-level} grammar.
 */
public final class CharacterTypes {
  /** It has a class for each type. */
  public final Alphabet alphabet;

  private final int[] types;

  public CharacterTypes(Lexicon lexicon) {
    List<IntList> sets = new ArrayList<>();
    for (int type = CharacterTokens.FIRST_CLASS; type < lexicon.types().size(); type++) {
      sets.add(CharacterTokens.members(lexicon, type).ranges());
    }
    alphabet = new Alphabet(sets);
    types = new int[alphabet.size];
    for (int i = 0; i < sets.size(); i++) {
      types[alphabet.classOf(sets.get(i).getInt(0))] = CharacterTokens.FIRST_CLASS + i;
    }
  }

  public int ofClass(int characterClass) {
    return types[characterClass];
  }

  public int ofCodePoint(int codePoint) {
    return types[alphabet.classOf(codePoint)];
  }
}
