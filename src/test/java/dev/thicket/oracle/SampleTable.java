package dev.thicket.oracle;

import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Resolution.Level;
import dev.thicket.internal.grammar.model.Resolution.Rank;
import dev.thicket.internal.grammar.model.Resolution.Tie;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A grammar's table, with conflicts that random precedences resolve in whole, in part or not. */
public record SampleTable(String grammar, int seed) {
  private static final int MAX_ALTERNATIVES = 16;
  private static final List<Tie> TIES = List.of(Tie.values());

  public static Arbitrary<SampleTable> of(Arbitrary<?> grammars) {
    return Combinators.combine(grammars, Arbitraries.integers().between(0, 1 << 20))
        .as((grammar, seed) -> new SampleTable(grammar.toString(), seed));
  }

  public LrTable build() {
    Random random = new Random(seed);
    Model model = Models.of(grammar);
    Resolution resolution = random.nextInt(4) == 0 ? Resolution.NONE : resolution(model, random);
    return new TableBuilder(model, resolution, new TableBudget(Long.MAX_VALUE))
        .build(random.nextInt(3) == 0 ? Construction.LALR : Construction.SPLIT, 1);
  }

  private static Resolution resolution(Model model, Random random) {
    Map<Integer, Level> tokens = new HashMap<>();
    for (int type = 2; type < model.lexicon().types().size(); type++) {
      tokens.put(type, new Level(random.nextInt(3), TIES.get(random.nextInt(TIES.size()))));
    }
    Map<String, List<Rank>> rules = new HashMap<>();
    Stream<Rank> ranks = Stream.generate(() -> new Rank(random.nextInt(), random.nextInt(4) - 1));
    var supply = ranks.iterator();
    model
        .nonterminals()
        .forEach(
            rule ->
                rules.put(
                    rule.name(), Stream.generate(supply::next).limit(MAX_ALTERNATIVES).toList()));
    return new Resolution(tokens, rules, random.nextInt(3) == 0, null, null);
  }
}
