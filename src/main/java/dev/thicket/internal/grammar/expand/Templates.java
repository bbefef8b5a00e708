package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;
import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the {@link Template} of each alternative. */
final class Templates {
  private final Problems problems;

  /** For each token type, the types that stand for it. */
  private final List<List<Integer>> standIns = new ArrayList<>();

  Templates(List<TokenType> types, Problems problems) {
    this.problems = problems;
    for (int type = 0; type < types.size(); type++) {
      standIns.add(new ArrayList<>());
    }
    for (int type = 0; type < types.size(); type++) {
      if (types.get(type).standsFor() != TokenType.NONE) {
        standIns.get(types.get(type).standsFor()).add(type);
      }
    }
  }

  /** The template, or one that matches nothing if the alternative is too complex. */
  Template of(RuleAlternative alternative, Family family) {
    try {
      AlternativeBudget budget = new AlternativeBudget(problems.limits());
      PositionAutomaton automaton = new PositionAutomaton(alternative.body(), budget);
      AlternativeShape shape = AlternativeShape.of(automaton, family);
      Operators.checkShape(alternative, shape, family, problems);
      List<List<Edge>> states = edges(automaton, budget);
      if (!isDeterministic(states)) {
        states = disambiguate(alternative, family, new EdgeIndex(states), budget);
      }
      return new Template(alternative, shape, states);
    } catch (AlternativeBudget.Exceeded e) {
      problems.error(alternative.span(), e.getMessage());
      return new Template(
          alternative, new AlternativeShape(false, false, false, false, false), List.of(List.of()));
    }
  }

  private List<List<Edge>> edges(PositionAutomaton automaton, AlternativeBudget budget) {
    List<List<Edge>> states = new ArrayList<>(automaton.states.size());
    for (List<Position> positions : automaton.states) {
      List<Edge> edges = new ArrayList<>(positions.size());
      for (Position position : positions) {
        addEdges(position, edges);
      }
      budget.spendSteps(edges.size());
      states.add(edges);
    }
    return states;
  }

  private void addEdges(Position position, List<Edge> edges) {
    if (position.leaf instanceof Expression.Terminal terminal) {
      edges.add(new Edge(position, terminal.type(), position.target));
      for (int standIn : standIns.get(terminal.type())) {
        if (!terminal.except().contains(standIn)) {
          edges.add(new Edge(position, standIn, position.target));
        }
      }
    } else if (position.leaf instanceof Expression.Reference reference) {
      edges.add(new Edge(position, ~reference.rule(), position.target));
    } else {
      edges.add(Edge.END);
    }
  }

  private static boolean isDeterministic(List<List<Edge>> states) {
    for (List<Edge> edges : states) {
      if (edges.size() > 1) {
        Set<Integer> symbols = new HashSet<>();
        for (Edge edge : edges) {
          if (!symbols.add(edge.symbol())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private List<List<Edge>> disambiguate(
      RuleAlternative alternative, Family family, EdgeIndex automaton, AlternativeBudget budget) {
    boolean hasLevel = alternative.precedence() != null;
    Overlaps overlaps =
        new Overlaps(
            automaton,
            (a, b) -> demands(a).equals(demands(b)) && (!hasLevel || Operators.alike(a, b, family)),
            budget);
    Position clash = overlaps.clash();
    if (clash != null && clash.leaf instanceof Expression.Reference reference) {
      problems.error(
          reference.span(),
          "the same child can match here and elsewhere in this alternative under different"
              + " attribute or precedence demands, so one tree would count twice;"
              + " use separate alternatives");
    }
    return Disambiguator.disambiguate(automaton, overlaps, budget);
  }

  private static Set<Attribute.Demand> demands(Position position) {
    return position.leaf instanceof Expression.Reference reference
        ? Set.copyOf(reference.demands())
        : Set.of();
  }
}
