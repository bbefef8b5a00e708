package dev.thicket.bench.support;

import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.Map;
import java.util.TreeMap;

/** Writes a grammar that was read from Bison's notation in Menhir's, rule for rule. */
public final class MenhirNotation {
  private final Definition definition;
  private final StringBuilder out = new StringBuilder();

  private MenhirNotation(Definition definition) {
    this.definition = definition;
  }

  public static String of(Definition definition) {
    MenhirNotation notation = new MenhirNotation(definition);
    notation.declareTokens();
    notation.out.append("%start <unit> start\n%%\n");
    notation.out.append("start: n" + definition.starts().getInt(0) + " T0 {}\n");
    for (int rule = 0; rule < definition.rules().size(); rule++) {
      notation.define(rule);
    }
    return notation.out.toString();
  }

  /** Each level also has a name of its own, for {@code %prec}. */
  private void declareTokens() {
    Map<Integer, String> levels = new TreeMap<>();
    for (int type = 0; type < definition.lexicon().types().size(); type++) {
      out.append(token(type).equals("error") ? "" : "%token " + token(type) + "\n");
      Resolution.Level level = definition.resolution().tokens().get(type);
      if (level != null) {
        levels.putIfAbsent(level.level(), directive(level.tie()) + " L" + level.level());
        levels.merge(level.level(), " " + token(type), String::concat);
      }
    }
    levels.values().forEach(line -> out.append(line).append('\n'));
  }

  private static String directive(Resolution.Tie tie) {
    return switch (tie) {
      case REDUCE -> "%left";
      case SHIFT -> "%right";
      case ERROR, CONFLICT -> "%nonassoc";
    };
  }

  private String token(int type) {
    return definition.lexicon().types().get(type).equals(TokenType.RECOVERY) ? "error" : "T" + type;
  }

  private void define(int index) {
    Rule rule = definition.rules().get(index);
    out.append("n" + index + ":\n");
    for (RuleAlternative alternative : rule.alternatives()) {
      out.append(" |");
      for (Expression part : ((Expression.Sequence) alternative.body()).parts()) {
        out.append(' ')
            .append(
                part instanceof Expression.Terminal terminal
                    ? token(terminal.type())
                    : "n" + ((Expression.Reference) part).rule());
      }
      var ranks = definition.resolution().rules().get(rule.name());
      int level = ranks == null ? Resolution.NO_LEVEL : ranks.get(alternative.index()).level();
      out.append(level == Resolution.NO_LEVEL ? "" : " %prec L" + level).append(" {}\n");
    }
  }
}
