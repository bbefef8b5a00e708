package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.LexingPolicy;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Carries out {@code %lexing} and {@code %reserved}. */
final class PolicyResolver {
  private final TokenTable table;
  private final Reporter reporter;

  PolicyResolver(TokenTable table, Reporter reporter) {
    this.table = table;
    this.reporter = reporter;
  }

  LexingPolicy resolve(TokenSyntax syntax) {
    Map<Integer, IntSet> reserved = new HashMap<>();
    for (TokenSyntax.Keywords words : syntax.reserved()) {
      for (int identifier : table.typesOf(new TermSyntax.Symbol(words.identifier()))) {
        IntSet types = reserved.computeIfAbsent(identifier, type -> new IntOpenHashSet());
        words.keywords().forEach(word -> reserve(word, identifier, types));
      }
    }
    return new LexingPolicy(kind(syntax.lexings()), Map.copyOf(reserved), Map.of());
  }

  private void reserve(TermSyntax.Leaf word, int identifier, IntSet types) {
    for (int type : table.typesOf(word)) {
      if (type == identifier) {
        reporter.error(word.span(), word.description() + " cannot be reserved from itself");
      } else if (table.type(type).standsFor() == identifier) {
        reporter.error(
            word.span(), word.description() + " is a contextual keyword, so it cannot be reserved");
      }
      types.add(type);
    }
  }

  private LexingKind kind(List<Name> declared) {
    if (declared.isEmpty()) {
      return LexingKind.LONGEST;
    }
    Name first = declared.get(0);
    for (Name again : declared.subList(1, declared.size())) {
      reporter.error(again.span(), "%lexing is already declared on " + Reporter.line(first.span()));
    }
    for (LexingKind kind : LexingKind.values()) {
      if (kind.name().toLowerCase(Locale.ROOT).equals(first.text())) {
        return kind;
      }
    }
    reporter.unknown("kind of lexing", first, "; the kinds are longest, contextual and exhaustive");
    return LexingKind.LONGEST;
  }
}
