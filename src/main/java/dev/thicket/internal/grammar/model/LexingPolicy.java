package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the lexer chooses among the rules that match at one place.
 *
 * @param reserved by type: the types of the words that it never matches
 * @param shared by <i>shared type</i>: the types that it stands for. Contextual lexing adds one for
 *     tokens with the same pattern, and a rule that reads one of those reads the shared type too.
 */
public record LexingPolicy(
    LexingKind kind, Map<Integer, IntSet> reserved, Map<Integer, IntList> shared) {
  public static final LexingPolicy DEFAULT =
      new LexingPolicy(LexingKind.LONGEST, Map.of(), Map.of());

  public LexingPolicy withKind(LexingKind changed) {
    return new LexingPolicy(changed, reserved, shared);
  }

  /**
   * The {@link #reserved} words, and each identifier's contextual keywords. Rules accept those
   * under their own types, so that one can be subtracted.
   */
  public Map<Integer, IntSet> reservedWords(List<TokenType> types) {
    Map<Integer, IntSet> all = new HashMap<>();
    reserved.forEach((type, words) -> all.put(type, new IntOpenHashSet(words)));
    for (int type = 0; type < types.size(); type++) {
      int identifier = types.get(type).standsFor();
      if (identifier != TokenType.NONE) {
        all.computeIfAbsent(identifier, key -> new IntOpenHashSet()).add(type);
      }
    }
    return all;
  }
}
