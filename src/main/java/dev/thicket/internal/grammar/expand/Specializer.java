package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;
import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a nonterminal for each rule and set of {@link AttributeBounds} reached from the start,
 * top-down. The result is a draft for the {@link Pruner}: parts of it may be useless, or equal to
 * others.
 */
final class Specializer implements Instantiation.Symbols {
  /** A rule's alternatives as automata, and the operators of its family. */
  private record Prepared(List<Template> templates, Operators operators) {}

  /** A nonterminal whose productions are yet to be made. */
  private record Request(int nonterminal, int rule, AttributeBounds bounds) {}

  /** The nonterminals of an occurrence's rule with and without the occurrence's own demands. */
  private record Demand(Expression.Reference reference, int bounded, int unbounded) {}

  private final Definition definition;
  private final Problems problems;
  private final Templates templates;
  private final Attributes attributes;
  private final OperatorFamilies families;
  private final @Nullable Prepared[] prepared;

  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final List<Production> productions = new ArrayList<>();
  private final Numbering<String> fields = new Numbering<>();

  private final Deque<Request> pending = new ArrayDeque<>();
  private final @Nullable Integer[] unbounded;
  private final Map<IntList, Integer> bounded = new HashMap<>();
  private final Map<IntList, Integer> splitTokens = new HashMap<>();

  /** The one production of each template on which bounds have no effect. */
  private final IdentityHashMap<Template, Integer> fixed = new IdentityHashMap<>();

  private final IdentityHashMap<Expression.Reference, Demand> demands = new IdentityHashMap<>();
  private boolean overflowed;

  Specializer(Definition definition, Problems problems) {
    this.definition = definition;
    this.problems = problems;
    templates = new Templates(definition.lexicon().types(), problems);
    attributes = new Attributes(definition);
    families = new OperatorFamilies(definition.rules());
    prepared = new Prepared[definition.rules().size()];
    unbounded = new Integer[definition.rules().size()];
  }

  Model specialize(int startRule) {
    if (definition.rules().get(startRule).display() == Display.NODE) {
      nonterminal(startRule, AttributeBounds.NONE);
    } else {
      // The root must be a node even if its rule leaves none elsewhere, so it gets its own copy.
      request(startRule, AttributeBounds.NONE);
    }
    while (!pending.isEmpty()) {
      addProductions(pending.remove());
    }
    return new Model(
        definition.lexicon(),
        nonterminals,
        productions,
        List.copyOf(fields.values),
        problems.limits());
  }

  /**
   * Warns of each occurrence whose rule has trees, but none that meets the occurrence's demands.
   */
  void warnOfUnmetDemands(Pruner pruner) {
    if (problems.hasErrors()) {
      return;
    }
    for (Demand demand : demands.values()) {
      if (pruner.isProductive(demand.unbounded()) && !pruner.isProductive(demand.bounded())) {
        problems.warning(
            demand.reference().span(),
            "this never matches: no tree of '"
                + nonterminals.get(demand.bounded()).name()
                + "' has the attributes demanded here");
      }
    }
  }

  private void addProductions(Request request) {
    Rule rule = definition.rules().get(request.rule());
    Prepared alternatives = prepare(request.rule());
    boolean isRootCopy = request.nonterminal() == Model.START && rule.display() != Display.NODE;
    for (Template template : alternatives.templates()) {
      if (!attributes.admit(template.alternative(), request.bounds().attributes())) {
        continue;
      }
      Integer production = fixed.get(template);
      if (production == null) {
        Instantiation instance =
            new Instantiation(
                template,
                families.of(request.rule()),
                request.bounds(),
                alternatives.operators(),
                this);
        List<List<Step>> states = instance.states();
        boolean needsNode = isRootCopy && !template.alternative().isChain();
        Display display = needsNode ? Display.NODE : display(rule, template);
        production = productions.size();
        productions.add(new Production(template.alternative(), display, TokenType.NONE, states));
        if (!isRootCopy && !instance.dependsOnBounds()) {
          fixed.put(template, production);
        }
      }
      nonterminals.get(request.nonterminal()).productions().add(production.intValue());
    }
  }

  private Prepared prepare(int rule) {
    if (prepared[rule] == null) {
      Family family = families.of(rule);
      List<Template> all = new ArrayList<>();
      for (int member : family.rules) {
        for (RuleAlternative alternative : definition.rules().get(member).alternatives()) {
          all.add(templates.of(alternative, family));
        }
      }
      Operators operators = new Operators(all);
      int first = 0;
      for (int member : family.rules) {
        int end = first + definition.rules().get(member).alternatives().size();
        prepared[member] = new Prepared(all.subList(first, end), operators);
        first = end;
      }
    }
    return Objects.requireNonNull(prepared[rule]);
  }

  private Display display(Rule rule, Template template) {
    if (rule.display() != Display.COLLAPSE) {
      return rule.display();
    }
    if (template.alternative().label() != null) {
      return Display.NODE;
    }
    for (Edge edge : template.states().get(0)) {
      if (edge.isEnd() || isInlined(edge) || !onlyEnds(template.states().get(edge.target()))) {
        return Display.COLLAPSE;
      }
    }
    return Display.INLINE;
  }

  private boolean isInlined(Edge edge) {
    return edge.position().leaf instanceof Expression.Reference reference
        && definition.rules().get(reference.rule()).display() == Display.INLINE;
  }

  private static boolean onlyEnds(List<Edge> edges) {
    return edges.size() == 1 && edges.get(0).isEnd();
  }

  @Override
  public int callee(Expression.Reference reference, AttributeBounds parent, int left, int right) {
    int rule = reference.rule();
    if (!reference.demands().isEmpty() && !demands.containsKey(reference)) {
      checkLevelBound(reference);
      AttributeBounds own = new AttributeBounds(attributes.ofChild(reference, Map.of()), 0, 0);
      demands.put(
          reference,
          new Demand(reference, nonterminal(rule, own), nonterminal(rule, AttributeBounds.NONE)));
    }
    AttributeBounds bounds =
        new AttributeBounds(attributes.ofChild(reference, parent.attributes()), left, right);
    for (Attribute.Demand demand : reference.demands()) {
      if (demand instanceof Attribute.Above above) {
        bounds = prepare(rule).operators().above(above.level(), bounds);
      }
    }
    return nonterminal(rule, bounds);
  }

  private void checkLevelBound(Expression.Reference reference) {
    if (reference.demands().stream().anyMatch(Attribute.Above.class::isInstance)
        && !prepare(reference.rule()).operators().hasLevels()) {
      problems.warning(
          reference.span(),
          "the level has no effect here, since no operator of '"
              + definition.rules().get(reference.rule()).name()
              + "' has a precedence");
    }
  }

  private int nonterminal(int rule, AttributeBounds bounds) {
    if (bounds.isNone() || overflowed) {
      Integer known = unbounded[rule];
      if (known == null) {
        known = request(rule, AttributeBounds.NONE);
        unbounded[rule] = known;
      }
      return known;
    }
    Interrupts.check();
    long limit = problems.limits().of(Quota.RULE_COPIES); // There can be exponentially many.
    if (bounded.size() == limit) {
      overflowed = true;
      problems.error(
          definition.rules().get(rule).span(),
          "attributes and precedence need more than "
              + limit
              + " copies of rules, this one among them; use fewer attributes together"
              + Quota.RULE_COPIES.hint());
    }
    IntList signature = bounds.signature(rule);
    Integer copy = bounded.get(signature);
    if (copy == null) {
      copy = request(rule, bounds);
      bounded.put(signature, copy);
    }
    return copy;
  }

  private int request(int rule, AttributeBounds bounds) {
    pending.add(new Request(nonterminals.size(), rule, bounds));
    nonterminals.add(new Nonterminal(definition.rules().get(rule).name(), new IntArrayList()));
    return nonterminals.size() - 1;
  }

  @Override
  public Step token(Expression.Terminal terminal, int type, int target) {
    int field = field(terminal.field());
    if (definition.lexicon().types().get(type).pieces().isEmpty()) {
      return new Step(Step.Kind.SHIFT, type, target, field, terminal.type());
    }
    int joined =
        splitTokens.computeIfAbsent(
            IntList.of(type, terminal.type()), key -> addSplitToken(type, terminal.type()));
    return new Step(Step.Kind.CALL, joined, target, field, TokenType.NONE);
  }

  private int addSplitToken(int type, int shownAs) {
    TokenType token = definition.lexicon().types().get(type);
    List<List<Step>> states = new ArrayList<>();
    for (int piece : token.pieces()) {
      states.add(
          List.of(new Step(Step.Kind.SHIFT, piece, states.size() + 1, Step.NO_FIELD, piece)));
    }
    states.add(List.of(Step.END));
    nonterminals.add(new Nonterminal(token.name(), IntList.of(productions.size())));
    productions.add(new Production(null, Display.TOKEN, shownAs, states));
    return nonterminals.size() - 1;
  }

  @Override
  public int field(@Nullable String name) {
    return name == null ? Step.NO_FIELD : fields.numberOf(name);
  }
}
